package io.parley.gateway.connection;

import io.netty.channel.ChannelHandlerContext;
import io.parley.errors.ErrorCode;
import io.parley.gateway.body.MemoryBudget;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.net.impl.ConnectionBase;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicInteger;

/** Bounds what a client can take before it has sent a whole request: a connection, time and memory. */
@Singleton
public final class ConnectionLimiter {
    private final ConnectionSettings settings;
    private final MemoryBudget budget;
    private final AtomicInteger open = new AtomicInteger();

    public ConnectionLimiter(ConnectionSettings settings, MemoryBudget budget) {
        this.settings = settings;
        this.budget = budget;
    }

    /** A server whose request handler sees only well-formed HTTP/1.x within the limits. */
    public HttpServer newServer(Vertx vertx, HttpServerOptions options) {
        return vertx.createHttpServer(new HttpServerOptions(options)
                        .setMaxInitialLineLength(settings.maxUrlBytes())
                        .setMaxHeaderSize(settings.maxHeaderBytes())
                        .setIdleTimeout((int) settings.idleTimeout().toSeconds()))
                .connectionHandler(this::guard);
    }

    /** Vert.x has no hook for a request that is still arriving, so this goes down to Netty. */
    private void guard(HttpConnection connection) {
        ChannelHandlerContext vertx = ((ConnectionBase) connection).channelHandlerContext();
        ConnectionGuard guard = new ConnectionGuard(settings, budget.newShare());
        vertx.pipeline()
                .addBefore(vertx.name(), null, guard)
                .addBefore(vertx.name(), null, new ReplyBudgetHandler(budget, settings.replyTimeout()))
                .addFirst(new HeaderBudgetHandler(guard, budget.newShare()));
        if (open.incrementAndGet() <= settings.maxOpen()) {
            vertx.channel().closeFuture().addListener(closed -> open.decrementAndGet());
        } else {
            open.decrementAndGet();
            guard.refuse(ErrorCode.UNAVAILABLE.exception(
                    "The gateway may have at most " + settings.maxOpen() + " open connections. Try again."));
        }
    }
}
