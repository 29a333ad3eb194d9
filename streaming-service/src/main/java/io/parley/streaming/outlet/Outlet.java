package io.parley.streaming.outlet;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.concurrent.atomic.AtomicLong;

/** Where a stream's frames go. A client that falls too far behind is closed, so that it holds up nobody else. */
public abstract sealed class Outlet permits SocketOutlet, HttpOutlet {
    private static final int MAX_QUEUED_CHARACTERS = 2 << 20;

    private final AtomicLong queued = new AtomicLong();
    private final Promise<Void> ended = Promise.promise();
    private volatile Future<Void> lastWrite = Future.succeededFuture();

    /** The event id is for a transport that has a place for one. A frame larger than the whole queue may go out alone. */
    public final void send(String json, String eventId) {
        if (hasEnded()) {
            return;
        }
        if (queued.getAndAdd(json.length()) > MAX_QUEUED_CHARACTERS) {
            close(CloseReason.TOO_SLOW);
            return;
        }
        lastWrite = write(json, eventId).andThen(written -> queued.addAndGet(-json.length()));
    }

    /** Gives whether all that was sent has left this process. It ends on another thread. */
    public final Uni<Boolean> flushed() {
        Future<Void> writes = lastWrite;
        return Uni.createFrom().emitter(waiting -> writes.onComplete(written -> waiting.complete(written.succeeded())));
    }

    /** Whether a sender that can wait should. */
    public final boolean isCongested() {
        return queued.get() > MAX_QUEUED_CHARACTERS / 8;
    }

    public final void close(CloseReason reason) {
        if (ended.tryComplete()) {
            end(reason);
        }
    }

    public final boolean hasEnded() {
        return ended.future().isComplete();
    }

    /** Runs on any thread, and at once if the stream has already ended. */
    public final void onEnd(Runnable cleanUp) {
        ended.future().onComplete(any -> cleanUp.run());
    }

    /** Runs the step, on any thread, once the client can be taken to have all that was sent so far. One at a time. */
    public abstract void confirm(Runnable received);

    /** Keeps proxies from closing a quiet stream. */
    public abstract void keepAlive();

    abstract Future<Void> write(String json, String eventId);

    abstract void end(CloseReason reason);

    final void clientLeft() {
        ended.tryComplete();
    }
}
