package io.parley.journal;

import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** The one thread on which the journal is read and every stream advances, so that none of their state needs a lock. */
public interface Loop extends Executor {

    /** Without a timer if the delay is under a millisecond, or negative. */
    void after(Duration delay, Runnable step);

    /** The clock of {@link #after}. Any thread may ask. */
    long nanoTime();

    /** For the loop: does some database work, and comes back. */
    <T> Uni<T> aside(Supplier<Uni<? extends T>> work);

    /** For a request: does some work on the loop, and comes back with the result. */
    default <T> Uni<T> call(Supplier<Uni<? extends T>> work) {
        return Uni.createFrom().<T>deferred(work).runSubscriptionOn(this).emitOn(Unis.currentContext());
    }

    /** For the loop: does some long computation on a worker, and comes back. */
    default <T> Uni<T> onWorker(Supplier<T> work) {
        return Uni.createFrom()
                .item(work)
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .emitOn(this);
    }
}
