package io.parley.journal;

import io.parley.persistence.Queries;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Supplier;

@Singleton
final class VertxLoop implements JournalEventLoop {

    private final Context context;

    VertxLoop(Vertx vertx) {
        this.context = VertxContext.getRootContext(vertx.getOrCreateContext());
    }

    @Override
    public void execute(Runnable step) {
        context.runOnContext(ignored -> step.run());
    }

    @Override
    public void after(Duration delay, Runnable step) {
        if (delay.toMillis() < 1) {
            execute(step);
        } else {
            context.owner().setTimer(delay.toMillis(), fired -> execute(step));
        }
    }

    @Override
    public long nanoTime() {
        return System.nanoTime();
    }

    @Override
    public <T> Uni<T> onDatabaseContext(Supplier<Uni<? extends T>> work) {
        return Queries.<T>onOwnContext(context, work).emitOn(this);
    }
}
