package io.parley.persistence.personal;

import static java.util.Objects.requireNonNullElse;

import io.parley.persistence.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;

/**
 * When each deleted user's data is next looked for. A write may land after the erasure, with an internal token that is still cached
 * or by a late event. So a user stays here, and is looked for again each time that their stay has doubled.
 */
@Singleton
final class ErasureQueue {
    /** How long a claim keeps other replicas away, and the longest pause after a failure. Two at once do no harm. */
    static final Duration LEASE = Duration.ofSeconds(10);

    private static final String CLAIM = """
            update erasure set due_at = now() + interval '%d seconds'
            where user_id = (
                select user_id from erasure where due_at <= now() order by due_at limit 1 for update skip locked)
            returning user_id""".formatted(LEASE.toSeconds());

    private static final String RETRY = """
            update erasure set due_at = now() + least((now() - heard_at) / 4 + interval '1 second', interval '%d seconds')
            where user_id = $1""".formatted(LEASE.toSeconds());

    /** Eight days outlast every event that Kafka keeps. */
    private static final String POSTPONE = """
            with over as (delete from erasure where user_id = $1 and heard_at < now() - interval '8 days')
            update erasure set due_at = now() + greatest(now() - heard_at, interval '1 second')
            where user_id = $1 and heard_at >= now() - interval '8 days'""";

    private static final String MILLIS_UNTIL_DUE =
            "select cast(ceil(extract(epoch from min(due_at) - now()) * 1000) as bigint) from erasure";

    private final Pool pool;

    ErasureQueue(Pool pool) {
        this.pool = pool;
    }

    Uni<Void> add(long userId) {
        return Sql.update(
                pool,
                "insert into erasure (user_id) values ($1) on conflict (user_id) do update set due_at = now()",
                userId);
    }

    Uni<Optional<Long>> claim() {
        return Sql.list(pool, CLAIM, row -> row.getLong(0))
                .map(claimed -> claimed.stream().findFirst());
    }

    /** Behind the others that are due, so that a user with much data holds up nobody. */
    Uni<Void> requeue(long userId) {
        return Sql.update(pool, "update erasure set due_at = now() where user_id = $1", userId);
    }

    /** After a failure, which delays this user alone. */
    Uni<Void> retry(long userId) {
        return Sql.update(pool, RETRY, userId);
    }

    /** For a user of whom nothing is left now. */
    Uni<Void> postpone(long userId) {
        return Sql.update(pool, POSTPONE, userId);
    }

    Uni<Duration> untilDue(Duration atMost) {
        return Sql.list(pool, MILLIS_UNTIL_DUE, row -> requireNonNullElse(row.getLong(0), Long.MAX_VALUE))
                .map(millis -> Duration.ofMillis(Math.min(millis.get(0), atMost.toMillis())));
    }
}
