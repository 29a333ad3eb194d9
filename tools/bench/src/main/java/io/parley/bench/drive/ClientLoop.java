package io.parley.bench.drive;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.function.Supplier;

/** A client that takes its next step as soon as the last has ended. For the driver's thread only. */
public final class ClientLoop {
    private final Supplier<Future<?>> step;
    private final Promise<Void> ended = Promise.promise();
    private boolean stopping;

    private ClientLoop(Supplier<Future<?>> step) {
        this.step = step;
    }

    public static ClientLoop start(Supplier<Future<?>> step) {
        ClientLoop loop = new ClientLoop(step);
        loop.next();
        return loop;
    }

    /** Ends with the step that is under way, and fails if any step did. */
    public Future<Void> stop() {
        stopping = true;
        return ended.future();
    }

    private void next() {
        if (stopping) {
            ended.complete();
        } else {
            step.get().onComplete(done -> next(), ended::fail);
        }
    }
}
