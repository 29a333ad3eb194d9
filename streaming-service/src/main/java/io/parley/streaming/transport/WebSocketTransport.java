package io.parley.streaming.transport;

import io.netty.buffer.ByteBuf;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.CorruptedWebSocketFrameException;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.ServerWebSocket;
import io.vertx.core.http.WebSocketFrame;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A WebSocket. A pong proves that everything before its ping has arrived. */
public final class WebSocketTransport extends BoundedTransport {

    /** Well above what frames alone can queue. */
    private static final int MAX_UNSENT_BYTES = 2 * MAX_QUEUED_BYTES;

    private record Ping(Buffer payload, Runnable answered) {}

    private final ServerWebSocket socket;
    private final List<ByteBuf> unflushed = new ArrayList<>();
    private Promise<Void> nextWrite = Promise.promise();

    private volatile @Nullable Ping unanswered;
    private int pings;

    public WebSocketTransport(ServerWebSocket socket, HttpConnection connection) {
        this(socket, connection, CLOSE_TIMEOUT);
    }

    WebSocketTransport(ServerWebSocket socket, HttpConnection connection, Duration closeTimeout) {
        super(connection, closeTimeout);
        this.socket = socket;

        socket.pongHandler(this::onPong);
        socket.frameHandler(this::onFrame);
        socket.exceptionHandler(broken -> onClientDisconnect());
        // A frame that cannot be decoded is reported only to the connection.
        connection.exceptionHandler(this::onBroken);
        socket.closeHandler(closed -> onClientDisconnect());
    }

    @Override
    public void requestAck(Runnable received) {
        Ping ping = new Ping(Buffer.buffer().appendInt(++pings), received);
        unanswered = ping;
        if (!hasEnded()) {
            flush();
            socket.writePing(ping.payload().copy());
        }
    }

    /** The pings do that. */
    @Override
    public void keepAlive() {}

    @Override
    synchronized Future<Void> write(ByteBuf json, Supplier<String> eventId) {
        unflushed.add(json);
        return nextWrite.future();
    }

    @Override
    public synchronized void flush() {
        if (unflushed.isEmpty()) {
            return;
        }
        Promise<Void> written = nextWrite;
        ByteBuf frames = TextFrames.encode(unflushed, netty.alloc());
        unflushed.clear();
        nextWrite = Promise.promise();
        netty.writeAndFlush(frames)
                .addListener(write -> written.handle(
                        write.isSuccess() ? Future.succeededFuture() : Future.failedFuture(write.cause())));
    }

    @Override
    Future<Void> end(CloseReason reason) {
        flush();
        return socket.close(reason.code(), reason.text());
    }

    /** Vert.x hangs up as soon as this returns, so the reason, such as the size limit, goes straight to Netty. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private void onBroken(Throwable cause) {
        if (cause instanceof CorruptedWebSocketFrameException badFrame) {
            netty.writeAndFlush(new CloseWebSocketFrame(badFrame.closeStatus(), badFrame.getMessage()));
        }
        onClientDisconnect();
    }

    /** Vert.x answers each ping, whether or not the client reads the answers. */
    private void onFrame(WebSocketFrame frame) {
        if (frame.isPing() && netty.channel().bytesBeforeWritable() > MAX_UNSENT_BYTES) {
            closeConnection();
        }
    }

    private void onPong(Buffer payload) {
        Ping ping = unanswered;
        if (ping != null && ping.payload().equals(payload)) {
            unanswered = null;
            ping.answered().run();
        }
    }
}
