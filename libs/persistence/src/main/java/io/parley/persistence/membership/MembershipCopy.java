package io.parley.persistence.membership;

import io.parley.access.Membership;
import io.parley.access.MembershipLog;
import io.parley.persistence.Columns;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.persistence.personal.Purge;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;

/** Keeps a service's copy of the memberships that {@code channels} owns, in the tables {@code membership} and {@code membership_log}. */
@Singleton
public final class MembershipCopy {
    public static final Columns<Membership> COLUMNS = new Columns<Membership>()
            .bigint("group_id", Membership::groupId)
            .bigint("user_id", Membership::userId)
            .text("state", one -> one.state().name());

    public static final Purge PURGE = Purge.deleting("membership", "user_id = $1");

    private static final String SAVE =
            COLUMNS.insertInto("membership") + " on conflict (group_id, user_id) do update set state = excluded.state";
    private static final String DELETE =
            "delete from membership where (group_id, user_id) in (select group_id, user_id from " + COLUMNS.rows()
                    + ")";

    private final Pool pool;

    MembershipCopy(Pool pool) {
        this.pool = pool;
    }

    /** Gives the version that the copy has afterwards. A log that would leave a gap changes nothing.
     * It takes the lock that sends take, so each is decided wholly before the change or wholly after it. */
    public Uni<Long> apply(MembershipLog log) {
        return SqlTransaction.run(
                pool,
                WriteLock.WHOLE_DATABASE,
                transaction -> Sql.list(transaction.sql(), "select version from membership_log", row -> row.getLong(0))
                        .map(found -> found.get(0))
                        .map(version ->
                                log.after() <= version && version < log.upTo() ? write(transaction, log) : version));
    }

    /** For a rebuild. Until it is filled again, nobody is in any group. */
    public Uni<Long> clear() {
        return SqlTransaction.run(pool, WriteLock.WHOLE_DATABASE, transaction -> {
            transaction.writeAtCommit("delete from membership");
            return Unis.just(write(transaction, new MembershipLog(0, 0, List.of())));
        });
    }

    private static long write(SqlTransaction transaction, MembershipLog log) {
        transaction.writeRowsAtCommit(
                SAVE, COLUMNS, log.changes().stream().filter(Membership::holds).toList());
        transaction.writeRowsAtCommit(
                DELETE,
                COLUMNS,
                log.changes().stream().filter(one -> !one.holds()).toList());
        transaction.writeAtCommit("update membership_log set version = $1", log.upTo());
        return log.upTo();
    }
}
