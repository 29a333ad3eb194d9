package io.parley.streaming.transport;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.parley.journal.JournalEventLoop;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.net.impl.ConnectionBase;
import java.time.Duration;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** A client's connection, with a bound on what waits to be written to it. */
public abstract sealed class BoundedTransport implements Transport permits WebSocketTransport, HttpTransport {
    static final int MAX_QUEUED_BYTES = 2 << 20;
    private static final int MAX_HELD_BYTES = 64 << 10;
    private static final Duration LONGEST_STALL = Duration.ofSeconds(30);
    static final Duration CLOSE_TIMEOUT = Duration.ofMinutes(2);

    private final AtomicLong queued = new AtomicLong();
    private final Promise<Void> ended = Promise.promise();
    private volatile Future<Void> lastWrite = Future.succeededFuture();

    private boolean holding;

    /**
     * Used directly, because Vert.x flushes each frame separately, and closes a connection only after its queue is
     * written.
     */
    final ChannelHandlerContext netty;

    private final Duration closeTimeout;

    BoundedTransport(HttpConnection connection, Duration closeTimeout) {
        this.closeTimeout = closeTimeout;
        this.netty = ((ConnectionBase) connection).channelHandlerContext();
    }

    @Override
    public final void send(ByteBuf json, Supplier<String> eventId) {
        if (hasEnded()) {
            return;
        }
        int length = json.readableBytes();
        if (queued.getAndAdd(length) > MAX_QUEUED_BYTES) {
            close(CloseReason.TOO_SLOW);
            return;
        }
        lastWrite = write(json, eventId).andThen(written -> queued.addAndGet(-length));
        if (!holding || queued.get() > MAX_HELD_BYTES) {
            flush();
        }
    }

    @Override
    public final void withoutFlush(Runnable work) {
        holding = true;
        try {
            work.run();
        } finally {
            holding = false;
        }
    }

    @Override
    public final Uni<Void> drained(JournalEventLoop loop) {
        return flushed()
                .ifNoItem()
                .after(LONGEST_STALL)
                .recoverWithItem(false)
                .emitOn(loop)
                .invoke(written -> {
                    if (!written) {
                        close(CloseReason.TOO_SLOW);
                    }
                })
                .replaceWithVoid();
    }

    /** Whether everything sent has been written to the socket. Completes on another thread. */
    final Uni<Boolean> flushed() {
        Future<Void> writes = lastWrite;
        return Uni.createFrom().emitter(waiting -> writes.onComplete(written -> waiting.complete(written.succeeded())));
    }

    @Override
    public final boolean isCongested() {
        return queued.get() > MAX_QUEUED_BYTES / 8;
    }

    /** The close notice waits behind all that is queued, which a client that has stopped reading would keep here for ever. */
    @Override
    public final void close(CloseReason reason) {
        if (ended.tryComplete()) {
            Future<Void> notice = end(reason);
            ScheduledFuture<?> timeout =
                    netty.executor().schedule(this::closeConnection, closeTimeout.toMillis(), TimeUnit.MILLISECONDS);
            notice.onComplete(written -> timeout.cancel(false));
        }
    }

    @Override
    public final boolean hasEnded() {
        return ended.future().isComplete();
    }

    @Override
    public final void onEnd(Runnable cleanUp) {
        ended.future().onComplete(any -> cleanUp.run());
    }

    abstract Future<Void> write(ByteBuf json, Supplier<String> eventId);

    /** Completes once the close notice has been written. */
    abstract Future<Void> end(CloseReason reason);

    @SuppressWarnings("FutureReturnValueIgnored")
    final void closeConnection() {
        netty.close();
    }

    final void onClientDisconnect() {
        ended.tryComplete();
    }
}
