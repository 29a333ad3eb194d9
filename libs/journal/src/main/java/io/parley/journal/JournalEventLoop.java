package io.parley.journal;

import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** The one thread on which the journal is read and every stream advances, so that none of their state needs a lock. */
public interface JournalEventLoop extends Executor {

    /** Without a timer if the delay is under a millisecond, or negative. */
    void after(Duration delay, Runnable step);

    /** The clock of {@link #after}. Any thread may ask. */
    long nanoTime();

    /** Called from the loop. Runs database work on its own Vert.x context, and emits the result on the loop. */
    <T> Uni<T> onDatabaseContext(Supplier<Uni<? extends T>> work);

    /** Called from a request. Runs the work on the loop, and emits the result on the request's context. */
    default <T> Uni<T> call(Supplier<Uni<? extends T>> work) {
        return Uni.createFrom().<T>deferred(work).runSubscriptionOn(this).emitOn(Unis.currentContext());
    }

    /** Called from the loop. Runs the work on a worker thread, and emits the result on the loop. */
    default <T> Uni<T> onWorker(Supplier<T> work) {
        return Uni.createFrom()
                .item(work)
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .emitOn(this);
    }
}
