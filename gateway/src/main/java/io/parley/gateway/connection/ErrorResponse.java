package io.parley.gateway.connection;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.socket.DuplexChannel;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import io.parley.api.json.Json;
import io.parley.errors.ApiException;
import io.parley.runtime.Failures;
import io.parley.telemetry.RequestId;
import io.parley.views.envelope.ErrorEnvelope;
import java.time.Duration;

/** The error envelope for a connection on which the start of the next request cannot be found. */
@SuppressWarnings("FutureReturnValueIgnored") // A write or a close that fails leaves nothing to do.
final class ErrorResponse {
    /** Closing on a client that is still sending resets the connection, and it would lose the answer. */
    private static final Duration LINGER = Duration.ofSeconds(2);

    private ErrorResponse() {}

    static void send(ChannelHandlerContext context, ApiException rejection) {
        context.writeAndFlush(responseTo(rejection))
                .addListener(sent -> ((DuplexChannel) context.channel()).shutdownOutput());
        context.executor().schedule(() -> context.channel().close(), LINGER.toMillis(), MILLISECONDS);
    }

    static FullHttpResponse responseTo(ApiException rejection) {
        ErrorEnvelope error = ErrorEnvelope.of(rejection);
        byte[] json = Json.bytes(error);
        FullHttpResponse response = new DefaultFullHttpResponse(
                HttpVersion.HTTP_1_1, HttpResponseStatus.valueOf(error.meta().code()), Unpooled.wrappedBuffer(json));
        Failures.headersFor(error).forEach(response.headers()::set);
        response.headers()
                .set("Content-Type", "application/json")
                .setInt("Content-Length", json.length)
                .set("Connection", "close")
                .set(RequestId.HEADER, error.meta().errorId())
                .set("X-Content-Type-Options", "nosniff")
                .set("Access-Control-Allow-Origin", "*");
        return response;
    }
}
