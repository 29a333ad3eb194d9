package io.parley.gateway.body;

import io.parley.api.request.BodySchema;
import io.parley.api.request.Query;
import io.parley.clients.ServiceClient;
import io.parley.gateway.GatewayRequest;
import io.parley.gateway.connection.ConnectionLimiter;
import io.parley.gateway.connection.ConnectionSettings;
import io.parley.gateway.reply.Responder;
import io.parley.gateway.route.Operation;
import io.parley.gateway.route.Route;
import io.quarkus.runtime.configuration.DurationConverter;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The gateway's own handling of connections and bodies, set up by environment variables. It echoes each body as JSON. */
public final class SmallGateway implements AutoCloseable {
    /** A request to this path is read, and never answered. */
    public static final String STUCK = "/stuck";

    public static final String LARGE = "/large";

    private static final Vertx VERTX = Vertx.vertx();

    private final MemoryBudget budget;
    private final RequestBodyReader bodies;
    private final HttpServer server;

    public static SmallRyeConfig configOf(Map<String, String> environment) {
        return new SmallRyeConfigBuilder()
                .withSources(new EnvConfigSource(environment, 300))
                .withConverter(Duration.class, 100, new DurationConverter())
                .withMapping(BodySettings.class)
                .withMapping(ConnectionSettings.class)
                .build();
    }

    public SmallGateway(Map<String, String> environment) {
        SmallRyeConfig config = configOf(environment);
        budget = new MemoryBudget(config.getConfigMapping(BodySettings.class));
        bodies = new RequestBodyReader(VERTX, config.getConfigMapping(BodySettings.class), budget);
        server = new ConnectionLimiter(config.getConfigMapping(ConnectionSettings.class), budget)
                .newServer(VERTX, new HttpServerOptions().setHttp2ClearTextEnabled(false))
                .requestHandler(this::echo)
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .join();
    }

    public RawConnection connect() throws IOException {
        return new RawConnection(server.actualPort());
    }

    /** The answer to one request, on a connection of its own. */
    public String answerTo(String request) throws IOException {
        try (RawConnection line = connect()) {
            return line.send(request).answer();
        }
    }

    public void awaitHeld(long bytes) throws InterruptedException {
        while (budget.held() != bytes) {
            Thread.sleep(5);
        }
    }

    public static String head(String path, int length) {
        return "POST " + path + " HTTP/1.1\r\nContent-Length: " + length + "\r\n\r\n";
    }

    public static String post(String path, String body) {
        return head(path, body.length()) + body;
    }

    @Override
    public void close() {
        server.close();
    }

    private void echo(HttpServerRequest request) {
        Set<Operation.Trait> traits = request.path().equals(LARGE) ? Set.of(Operation.Trait.LARGE_BODY) : Set.of();
        var operation =
                new Operation(request.method(), "/", Optional.empty(), Optional.of(new BodySchema.Scalar()), traits);
        var responder = new Responder(VERTX, request);
        var call = new GatewayRequest(request, responder, new Route(operation, "/"), Query.EMPTY, bodies.newShare());
        if (request.path().equals(STUCK)) {
            bodies.read(call).subscribe().with(body -> {}, responder::sendError);
            return;
        }
        bodies.read(call)
                .onTermination()
                .invoke(call.memory()::release)
                .map(body -> new ServiceClient.Reply(200, MultiMap.caseInsensitiveMultiMap(), body.json()))
                .subscribe()
                .with(responder::send, responder::sendError);
    }
}
