package io.parley.notifications.engine;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;

import io.parley.notifications.delivery.DeliveryStore;
import io.parley.notifications.mailbox.TrackedStore;
import io.parley.notifications.rule.RuleStore;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** How far the rules have been applied. It moves in the transaction that stores what they did, so nothing is done twice. */
@Singleton
final class EngineCheckpoint {

    /** Apart from the locks of users, apps and the relay. */
    private static final WriteLock LOCK = new WriteLock(-3);

    private static final String HOLD = """
            update rule_progress set holder = $1, held_until = now() + interval '5 seconds', position = coalesce(position, $2)
            where holder = $1 or held_until < now()
            returning position, minute, (select version from rule_version)""";

    /** The minute is the last that had its tick, counted from 1970. */
    record Mark(long position, long minute) {}

    record Hold(Mark mark, long rulesVersion) {}

    private final String replica = UUID.randomUUID().toString();
    private final Pool pool;

    EngineCheckpoint(Pool pool) {
        this.pool = pool;
    }

    /** Empty while another replica does the work. */
    Uni<Optional<Hold>> hold(long head) {
        return Sql.list(
                        pool,
                        HOLD,
                        row -> new Hold(new Mark(row.getLong(0), row.getLong(1)), row.getLong(2)),
                        replica,
                        head)
                .map(held -> held.stream().findFirst());
    }

    /** Does nothing if a replica that took over has moved it meanwhile. */
    Uni<Void> advance(Mark from, Mark to, RuleMatcher.Sorted sorted) {
        String move =
                "update rule_progress set position = $3, minute = $4 where position = $1 and minute = $2 returning 1";
        return SqlTransaction.run(
                pool,
                LOCK,
                transaction -> Sql.list(
                                transaction.sql(),
                                move,
                                row -> true,
                                from.position(),
                                from.minute(),
                                to.position(),
                                to.minute())
                        .chain(moved -> moved.isEmpty() ? Unis.done() : store(transaction, sorted)));
    }

    private static Uni<Void> store(SqlTransaction transaction, RuleMatcher.Sorted sorted) {
        Map<Boolean, List<Firing>> byTracks = sorted.firings().stream()
                .collect(partitioningBy(firing -> firing.rule().isTrack()));
        return TrackedStore.add(transaction, requireNonNull(byTracks.get(true)))
                .chain(() -> DeliveryStore.add(transaction.sql(), requireNonNull(byTracks.get(false))))
                .chain(() -> Unis.inOrder(
                        sorted.lostGrants(),
                        lost -> RuleStore.switchOffWithGrant(
                                transaction.sql(), lost.userId(), lost.clientId(), lost.time())));
    }
}
