package io.parley.streaming.connection;

import io.parley.access.Caller;
import io.parley.api.json.Json;
import io.parley.api.request.Display;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.ServerWebSocket;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/** One open user stream. */
public final class Connection {
    /** A client that falls this far behind is closed, so that it holds up nobody else. */
    private static final int MAX_QUEUED_BYTES = 2 << 20;

    private final String id = UUID.randomUUID().toString();
    private final Caller.User user;
    private final Display display;
    private final ServerWebSocket socket;
    private final AtomicLong queuedBytes = new AtomicLong();
    private final Promise<Void> ended = Promise.promise();
    private volatile boolean awaitingPong;

    Connection(Caller.User user, Display display, ServerWebSocket socket) {
        this.user = user;
        this.display = display;
        this.socket = socket;
        socket.pongHandler(pong -> awaitingPong = false);
        socket.exceptionHandler(broken -> ended.tryComplete());
        socket.closeHandler(closed -> ended.tryComplete());
    }

    public String id() {
        return id;
    }

    public Caller.User user() {
        return user;
    }

    public Display display() {
        return display;
    }

    /** Runs at once if the stream has already ended. */
    public void onEnd(Runnable cleanUp) {
        ended.future().onComplete(any -> cleanUp.run());
    }

    public void send(Object frame) {
        if (ended.future().isComplete()) {
            return;
        }
        String json = Json.text(frame);
        if (queuedBytes.addAndGet(json.length()) > MAX_QUEUED_BYTES) {
            close(CloseReason.TOO_SLOW);
            return;
        }
        socket.writeFinalTextFrame(json).onComplete(written -> queuedBytes.addAndGet(-json.length()));
    }

    public void close(CloseReason reason) {
        if (ended.tryComplete()) {
            socket.close(reason.code(), reason.text());
        }
    }

    void heartbeat() {
        if (awaitingPong) {
            close(CloseReason.NO_HEARTBEAT);
            return;
        }
        awaitingPong = true;
        socket.writePing(Buffer.buffer());
    }
}
