package io.parley.streaming.transport;

import io.parley.streaming.user.state.StreamLimits;
import io.quarkus.vertx.http.HttpServerOptionsCustomizer;
import io.vertx.core.http.HttpServerOptions;
import jakarta.inject.Singleton;

/** Bounds what a client may send over its WebSocket. */
@Singleton
final class FrameLimit implements HttpServerOptionsCustomizer {
    private final int maxBytes;

    FrameLimit(StreamLimits limits) {
        maxBytes = limits.frameBytes();
    }

    @Override
    public void customizeHttpServer(HttpServerOptions options) {
        options.setMaxWebSocketFrameSize(maxBytes).setMaxWebSocketMessageSize(maxBytes);
    }

    @Override
    public void customizeHttpsServer(HttpServerOptions options) {
        customizeHttpServer(options);
    }
}
