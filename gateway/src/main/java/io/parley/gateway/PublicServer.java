package io.parley.gateway;

import io.parley.gateway.connection.ConnectionLimiter;
import io.parley.gateway.reply.Responder;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.shutdown.ShutdownConfig;
import io.smallrye.mutiny.Uni;
import io.vertx.core.AbstractVerticle;
import io.vertx.core.DeploymentOptions;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.LongAdder;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * The public port. It is a Vert.x server of its own because Quarkus's answers an overlong or oddly spelled request
 * before any route sees it, and without the error envelope. Quarkus still serves the management port.
 */
@Singleton
final class PublicServer {
    private static final Logger LOG = Logger.getLogger(PublicServer.class);

    private static final Duration DEFAULT_DRAIN_TIMEOUT = Duration.ofSeconds(5);
    private static final Duration DRAIN_POLL = Duration.ofMillis(20);

    private final Vertx vertx;
    private final RequestRouter router;
    private final ConnectionLimiter connections;
    private final HttpServerOptions options;
    private final LongAdder unanswered = new LongAdder();

    PublicServer(
            Vertx vertx,
            RequestRouter router,
            ConnectionLimiter connections,
            @ConfigProperty(name = "quarkus.http.host") String host,
            @ConfigProperty(name = "quarkus.http.port") int port) {
        this.vertx = vertx;
        this.router = router;
        this.connections = connections;
        this.options = new HttpServerOptions()
                .setHost(host)
                .setPort(port)
                .setTcpKeepAlive(true)
                // HTTP/2 puts header names in lower case, and some clients match them exactly.
                .setHttp2ClearTextEnabled(false)
                // Or it would answer a tunnel's handshake with an extension of its own.
                .setPerFrameWebSocketCompressionSupported(false)
                .setPerMessageWebSocketCompressionSupported(false);
    }

    void open(@Observes StartupEvent started, GatewayWarmer warmer) throws InterruptedException {
        warmer.warm(connections.newServer(vertx, options).requestHandler(this::serve));
        var onePerCore =
                new DeploymentOptions().setInstances(Runtime.getRuntime().availableProcessors());
        vertx.deployVerticle(Server::new, onePerCore)
                .toCompletionStage()
                .toCompletableFuture()
                .join();
        LOG.infof("Listening on %s:%d", options.getHost(), options.getPort());
    }

    void drain(@Observes ShutdownEvent stopping, ShutdownConfig shutdown) throws InterruptedException {
        Instant deadline = Instant.now().plus(shutdown.timeout().orElse(DEFAULT_DRAIN_TIMEOUT));
        while (unanswered.sum() > 0 && Instant.now().isBefore(deadline)) {
            Thread.sleep(DRAIN_POLL.toMillis());
        }
    }

    private void serve(HttpServerRequest request) {
        Responder responder = new Responder(vertx, request);
        unanswered.increment();
        Uni.createFrom()
                .deferred(() -> router.handle(request, responder))
                .onTermination()
                .invoke(unanswered::decrement)
                .subscribe()
                .with(answered -> {}, responder::sendError);
    }

    private final class Server extends AbstractVerticle {
        @Override
        public void start(Promise<Void> listening) {
            connections
                    .newServer(vertx, options)
                    .requestHandler(PublicServer.this::serve)
                    .listen()
                    .<Void>mapEmpty()
                    .onComplete(listening);
        }
    }
}
