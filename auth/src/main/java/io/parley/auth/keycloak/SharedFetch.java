package io.parley.auth.keycloak;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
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
        // Another request may have begun the fetch, and Hibernate works only on the caller's own context.
        Context caller = Vertx.currentContext();
        // A copy, so that a caller who gives up cancels nobody else's wait.
        return Uni.createFrom()
                .completionStage(() -> current(age).copy())
                .emitOn(step -> caller.runOnContext(ignored -> step.run()));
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
