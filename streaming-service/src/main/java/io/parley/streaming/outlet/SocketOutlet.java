package io.parley.streaming.outlet;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.ServerWebSocket;
import org.jspecify.annotations.Nullable;

/** A WebSocket. A pong proves that everything before its ping has arrived. */
public final class SocketOutlet extends Outlet {
    private record Ping(Buffer payload, Runnable answered) {}

    private final ServerWebSocket socket;
    private volatile @Nullable Ping unanswered;
    private int pings;

    public SocketOutlet(ServerWebSocket socket) {
        this.socket = socket;
        socket.pongHandler(this::onPong);
        socket.exceptionHandler(broken -> clientLeft());
        socket.closeHandler(closed -> clientLeft());
    }

    @Override
    public void confirm(Runnable received) {
        Ping ping = new Ping(Buffer.buffer().appendInt(++pings), received);
        unanswered = ping;
        if (!hasEnded()) {
            socket.writePing(ping.payload().copy());
        }
    }

    /** The pings do that. */
    @Override
    public void keepAlive() {}

    @Override
    Future<Void> write(String json, String eventId) {
        return socket.writeFinalTextFrame(json);
    }

    @Override
    void end(CloseReason reason) {
        socket.close(reason.code(), reason.text());
    }

    private void onPong(Buffer payload) {
        Ping ping = unanswered;
        if (ping != null && ping.payload().equals(payload)) {
            unanswered = null;
            ping.answered().run();
        }
    }
}
