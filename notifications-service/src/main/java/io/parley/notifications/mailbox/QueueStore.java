package io.parley.notifications.mailbox;

import com.google.common.collect.ObjectArrays;
import io.parley.access.Caller;
import io.parley.persistence.Sql;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Instant;

/** Where each delta queue stands in the journal. */
@Singleton
final class QueueStore {
    private static final int MAX_PER_USER = 200;

    private static final String LEASED = "user_id = $1 and client_id = $2 and name = $3 and epoch = $4";

    private static final String OPEN = """
            insert into delta_queue as queue values ($1, $2, $3, 0, $4, clock_timestamp(), now())
            on conflict (user_id, client_id, name) do update set epoch = queue.epoch + 1, polled_at = now()
            returning epoch, position, starts_at""";

    private static final String TRIM = """
            delete from delta_queue where user_id = $1
            and polled_at < (select polled_at from delta_queue where user_id = $1 order by polled_at desc offset %d limit 1)""".formatted(MAX_PER_USER - 1);

    /** One poll's hold on a queue, which the next poll ends. */
    record Lease(Caller.User user, String name, int epoch, long position, Instant startsAt) {}

    private final Pool pool;

    QueueStore(Pool pool) {
        this.pool = pool;
    }

    /** A new queue starts at the head, and may push out the user's least recently polled. */
    Uni<Lease> take(Caller.User user, String name, long head) {
        return Sql.list(
                        pool,
                        OPEN,
                        row -> new Lease(user, name, row.getInteger(0), row.getLong(1), Sql.timeIn(row, "starts_at")),
                        user.id(),
                        user.source().clientId(),
                        name,
                        head)
                .map(leases -> leases.get(0))
                .call(lease -> lease.epoch() == 0 ? Sql.update(pool, TRIM, user.id()) : Unis.done());
    }

    Uni<Boolean> isLatest(Lease lease) {
        return findsRow("select 1 from delta_queue where " + LEASED, lease);
    }

    /** Gives whether the lease still held. */
    Uni<Boolean> move(Lease lease, long position) {
        return findsRow("update delta_queue set position = $5 where " + LEASED + " returning 1", lease, position);
    }

    private Uni<Boolean> findsRow(String sql, Lease lease, Object... more) {
        Object[] key = {lease.user().id(), lease.user().source().clientId(), lease.name(), lease.epoch()};
        return Sql.list(pool, sql, row -> true, ObjectArrays.concat(key, more, Object.class))
                .map(found -> !found.isEmpty());
    }
}
