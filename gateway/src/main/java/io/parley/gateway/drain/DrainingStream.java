package io.parley.gateway.drain;

import io.parley.views.CloseNotice;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.streams.WriteStream;
import org.jspecify.annotations.Nullable;

/** A stream's way to its client, which the gateway can end between two frames. What comes after that is dropped. */
public final class DrainingStream implements WriteStream<Buffer> {
    private final WriteStream<Buffer> client;
    private final Framing framing;
    private final Runnable afterNotice;
    private boolean leaving;
    private boolean left;

    public DrainingStream(WriteStream<Buffer> client, Framing framing, Runnable afterNotice) {
        this.client = client;
        this.framing = framing;
        this.afterNotice = afterNotice;
    }

    /** At once, or when the frame that is under way has passed. */
    synchronized void askToReconnect() {
        leaving = true;
        leaveIfDue();
    }

    @Override
    public synchronized Future<Void> write(Buffer bytes) {
        if (left) {
            return Future.succeededFuture();
        }
        framing.pass(bytes);
        Future<Void> written = client.write(bytes);
        leaveIfDue();
        return written;
    }

    @Override
    public void write(Buffer bytes, Handler<AsyncResult<Void>> written) {
        write(bytes).onComplete(written);
    }

    @Override
    public synchronized void end(Handler<AsyncResult<Void>> ended) {
        Future<Void> end = left ? Future.succeededFuture() : client.end();
        left = true;
        end.onComplete(ended);
    }

    @Override
    public synchronized boolean writeQueueFull() {
        return !left && client.writeQueueFull();
    }

    @Override
    public synchronized DrainingStream drainHandler(@Nullable Handler<Void> handler) {
        if (!left) {
            client.drainHandler(handler);
        }
        return this;
    }

    @Override
    public DrainingStream exceptionHandler(@Nullable Handler<Throwable> handler) {
        client.exceptionHandler(handler);
        return this;
    }

    @Override
    public DrainingStream setWriteQueueMaxSize(int maxSize) {
        client.setWriteQueueMaxSize(maxSize);
        return this;
    }

    private void leaveIfDue() {
        if (leaving && !left && framing.isBetweenFrames()) {
            left = true;
            client.write(framing.frameOf(CloseNotice.SHUTTING_DOWN));
            afterNotice.run();
        }
    }
}
