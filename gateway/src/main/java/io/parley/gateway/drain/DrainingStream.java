package io.parley.gateway.drain;

import io.parley.views.CloseNotice;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.streams.WriteStream;
import org.jspecify.annotations.Nullable;

/** Writes a stream to its client. At shutdown it ends the stream between two frames, and drops later data. */
public final class DrainingStream implements WriteStream<Buffer> {
    private final WriteStream<Buffer> client;
    private final Framing framing;
    private final Runnable afterNotice;
    private boolean closeRequested;
    private boolean closed;

    public DrainingStream(WriteStream<Buffer> client, Framing framing, Runnable afterNotice) {
        this.client = client;
        this.framing = framing;
        this.afterNotice = afterNotice;
    }

    /** Sends the close notice now, or after the first chunk that ends at a frame boundary. */
    synchronized void askToReconnect() {
        closeRequested = true;
        closeIfBetweenFrames();
    }

    @Override
    public synchronized Future<Void> write(Buffer bytes) {
        if (closed) {
            return Future.succeededFuture();
        }
        framing.consume(bytes);
        Future<Void> written = client.write(bytes);
        closeIfBetweenFrames();
        return written;
    }

    @Override
    public void write(Buffer bytes, Handler<AsyncResult<Void>> written) {
        write(bytes).onComplete(written);
    }

    @Override
    public synchronized void end(Handler<AsyncResult<Void>> ended) {
        Future<Void> end = closed ? Future.succeededFuture() : client.end();
        closed = true;
        end.onComplete(ended);
    }

    @Override
    public synchronized boolean writeQueueFull() {
        return !closed && client.writeQueueFull();
    }

    @Override
    public synchronized DrainingStream drainHandler(@Nullable Handler<Void> handler) {
        if (!closed) {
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

    private void closeIfBetweenFrames() {
        if (closeRequested && !closed && framing.isBetweenFrames()) {
            closed = true;
            client.write(framing.frameOf(CloseNotice.SHUTTING_DOWN));
            afterNotice.run();
        }
    }
}
