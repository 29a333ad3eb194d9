package io.parley.persistence;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.Collection;
import java.util.List;

/** Takes several {@link WriteLock}s for the current transaction, in one statement. */
final class Locks {
    /** Another transaction holds these. */
    static final class Busy extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient List<WriteLock> locks;

        Busy(List<WriteLock> locks) {
            super("A lock is held elsewhere", null, false, false);
            this.locks = locks;
        }

        boolean includes(WriteLock lock) {
            return locks.contains(lock);
        }
    }

    /** The inner select hides the number of ids from the planner, which would otherwise plan anew for each. */
    private static final String IDS = "unnest((select $1::bigint[])) as id";

    private static final String AWAIT = "select pg_advisory_xact_lock(id) from " + IDS;
    private static final String TRY = "select id from " + IDS + " where not pg_try_advisory_xact_lock(id)";

    private Locks() {}

    /** In the order of their ids, so that two transactions cannot each hold what the other awaits. */
    static Uni<Void> await(SqlClient sql, Collection<WriteLock> locks) {
        return Sql.update(sql, AWAIT, sortedIds(locks));
    }

    /** Fails with {@link Busy} rather than wait. */
    static Uni<Void> takeIfFree(SqlClient sql, Collection<WriteLock> locks) {
        return Sql.list(sql, TRY, row -> new WriteLock(row.getLong(0)), sortedIds(locks))
                .invoke(busy -> {
                    if (!busy.isEmpty()) {
                        throw new Busy(busy);
                    }
                })
                .replaceWithVoid();
    }

    private static Object sortedIds(Collection<WriteLock> locks) {
        return Sql.ids(locks.stream().map(WriteLock::lockId).distinct().sorted().toList());
    }
}
