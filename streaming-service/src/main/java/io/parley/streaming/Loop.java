package io.parley.streaming;

import io.parley.database.Queries;
import io.parley.service.Unis;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** The one thread on which the journal is read and every stream advances, so that none of their state needs a lock. */
@Singleton
public final class Loop implements Executor {
    private final Vertx vertx;
    private final Context context;

    Loop(Vertx vertx) {
        this.vertx = vertx;
        this.context = VertxContext.getRootContext(vertx.getOrCreateContext());
    }

    @Override
    public void execute(Runnable step) {
        context.runOnContext(ignored -> step.run());
    }

    public void after(Duration delay, Runnable step) {
        vertx.setTimer(delay.toMillis(), fired -> execute(step));
    }

    /** For a request: does some work on the loop, and comes back with the result. */
    public <T> Uni<T> call(Supplier<Uni<? extends T>> work) {
        return Uni.createFrom().<T>deferred(work).runSubscriptionOn(this).emitOn(Unis.currentContext());
    }

    /** For the loop: does some database work, and comes back. */
    public <T> Uni<T> aside(Supplier<Uni<? extends T>> work) {
        return Queries.<T>apartFrom(context, work).emitOn(this);
    }

    /** For the loop: does some long computation on a worker, and comes back. */
    public <T> Uni<T> onWorker(Supplier<T> work) {
        return Uni.createFrom()
                .item(work)
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .emitOn(this);
    }
}
