package io.parley.streaming.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.parley.views.CloseNotice;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.function.Supplier;

/** An endless HTTP response. With no close code to send, it ends with a frame that has a {@code control} key. */
public final class HttpTransport extends BoundedTransport {
    /** Nothing comes back over HTTP, so a frame counts as received once its connection has outlived it by this much. */
    private static final Duration PRESUMED_RECEIVED = Duration.ofSeconds(30);

    public enum Format {
        LINES("application/json"),
        SERVER_SENT_EVENTS("text/event-stream");

        private final String contentType;

        Format(String contentType) {
            this.contentType = contentType;
        }
    }

    private final Vertx vertx;

    private final HttpServerResponse response;
    private final Format format;

    /** Sends the response's head, so any other header must be set first. */
    public HttpTransport(RoutingContext call, Format format) {
        super(call.request().connection(), CLOSE_TIMEOUT);
        this.vertx = call.vertx();

        this.response = call.response();
        this.format = format;
        call.addEndHandler(over -> onClientDisconnect());
        if (response.closed()) {
            onClientDisconnect();
            return;
        }
        response.setChunked(true)
                .putHeader("Content-Type", format.contentType)
                .putHeader("Cache-Control", "no-store")
                .write("");
    }

    @Override
    public void requestAck(Runnable received) {
        flushed()
                .subscribe()
                .with(left -> vertx.setTimer(PRESUMED_RECEIVED.toMillis(), fired -> {
                    if (left && !hasEnded()) {
                        received.run();
                    }
                }));
    }

    @Override
    public void keepAlive() {
        if (!hasEnded()) {
            response.write(format == Format.LINES ? "\r\n" : ":\n\n");
        }
    }

    @Override
    Future<Void> write(ByteBuf json, Supplier<String> eventId) {
        return response.write(framed(ByteBufUtil.getBytes(json), () -> "id: " + eventId.get() + "\n"));
    }

    /** Each write has done so. */
    @Override
    public void flush() {}

    @Override
    Future<Void> end(CloseReason reason) {
        CloseNotice notice = new CloseNotice(reason.code(), reason.text(), reason.invitesReconnect());
        return response.end(framed(notice.asFrame().getBytes(UTF_8), () -> ""));
    }

    private Buffer framed(byte[] json, Supplier<String> idLine) {
        return format == Format.LINES
                ? Buffer.buffer(json).appendString("\r\n")
                : Buffer.buffer(idLine.get() + "data: ").appendBytes(json).appendString("\n\n");
    }
}
