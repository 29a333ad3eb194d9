package io.parley.bench.drive;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.parley.launcher.Poll;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The one thread on which all clients run, so that none of their counts needs a lock. The main thread waits for it.
 * Closing it ends all their sockets and timers.
 */
public final class Driver implements AutoCloseable {
    private static final int TIMEOUT_SECONDS = 60;
    private static final int LANES = 32;

    private final Vertx vertx = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1));
    private final Context loop = vertx.getOrCreateContext();
    private volatile boolean closed;

    public Vertx vertx() {
        return vertx;
    }

    public <T> T await(Supplier<Future<T>> work) {
        return join(() -> inTime(work.get()));
    }

    public <T> T call(Supplier<T> work) {
        return join(() -> Future.succeededFuture(work.get()));
    }

    public void run(Runnable work) {
        join(() -> {
            work.run();
            return Future.succeededFuture();
        });
    }

    /** Takes a step for each number below the count, a few at a time, and gives the results in order. */
    public <T> List<T> each(int count, IntFunction<Future<T>> step) {
        List<Future<T>> steps = new ArrayList<>();
        return join(() -> {
            for (int i = 0; i < count; i++) {
                int index = i;
                Future<?> before = index < LANES ? Future.succeededFuture() : steps.get(index - LANES);
                steps.add(before.compose(done -> inTime(step.apply(index))));
            }
            return Future.all(steps).map(all -> all.<T>list());
        });
    }

    /** Returns whether the condition, which is tested on the driver's thread, came to hold in time. */
    public boolean until(Duration timeout, BooleanSupplier condition) throws IOException, InterruptedException {
        return Poll.until(timeout, () -> call(condition::getAsBoolean));
    }

    /** Never ends once the driver is closed, so that no client outlives it by trying again. */
    public Future<Void> after(Duration pause) {
        return closed ? Promise.<Void>promise().future() : vertx.timer(pause.toMillis(), MILLISECONDS);
    }

    public boolean isClosed() {
        return closed;
    }

    @Override
    public void close() {
        closed = true;
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    private <T> T join(Supplier<Future<T>> work) {
        CompletableFuture<T> outcome = new CompletableFuture<>();
        loop.runOnContext(ignored -> Future.succeededFuture()
                .compose(start -> work.get())
                .onComplete(outcome::complete, outcome::completeExceptionally));
        return outcome.join();
    }

    private static <T> Future<T> inTime(Future<T> work) {
        return work.timeout(TIMEOUT_SECONDS, SECONDS)
                .recover(failure -> Future.failedFuture(
                        failure instanceof TimeoutException
                                ? new TimeoutException(
                                        "An answer or a frame did not come in " + TIMEOUT_SECONDS + " s.")
                                : failure));
    }
}
