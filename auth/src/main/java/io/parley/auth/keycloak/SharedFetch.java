package io.parley.auth.keycloak;

import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that every request needs, fetched once for all those that ask at about the same time. */
final class SharedFetch<T> {
    private final Supplier<Uni<T>> fetch;
    private @Nullable CompletableFuture<T> latest;
    private Instant startedAt = Instant.MIN;

    SharedFetch(Supplier<Uni<T>> fetch) {
        this.fetch = fetch;
    }

    Uni<T> noOlderThan(Duration age) {
        return Uni.createFrom()
                // A copy, so that a caller who gives up cancels nobody else's wait.
                .completionStage(() -> current(age).copy())
                // Another request may have begun the fetch, and Hibernate works only on the caller's own context.
                .emitOn(Unis.currentContext());
    }

    private synchronized CompletableFuture<T> current(Duration age) {
        Instant now = Instant.now();
        if (latest == null
                || latest.isCompletedExceptionally()
                || (latest.isDone() && startedAt.isBefore(now.minus(age)))) {
            startedAt = now;
            latest = fetch.get().subscribeAsCompletionStage();
        }
        return latest;
    }
}
