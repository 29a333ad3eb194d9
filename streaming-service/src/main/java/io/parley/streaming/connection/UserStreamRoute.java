package io.parley.streaming.connection;

import io.parley.access.Caller;
import io.parley.api.message.MessageView;
import io.parley.errors.ApiException;
import io.parley.peers.Failures;
import io.parley.service.identity.Call;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;

/** {@code GET /stream/user}: upgrades to a WebSocket, whose first frame gives its {@code connection_id}. */
@Singleton
class UserStreamRoute {
    private record Greeting(Meta meta, List<MessageView> data) {
        record Meta(String connectionId) {}
    }

    private final Connections connections;

    UserStreamRoute(Connections connections) {
        this.connections = connections;
    }

    void register(@Observes Router router) {
        router.get("/stream/user")
                .handler(this::open)
                .failureHandler(failed -> Failures.send(failed.response(), failed.failure()));
    }

    private void open(RoutingContext request) {
        Call call = Call.of(request);
        Caller.User user = call.caller().requireUser();
        if (!"websocket".equalsIgnoreCase(request.request().getHeader("Upgrade"))) {
            throw ApiException.invalid("Upgrade", "must be 'websocket'");
        }
        connections.checkRoomFor(user);
        // Vert.x itself answers a handshake that it cannot accept.
        request.request().toWebSocket().onSuccess(socket -> greet(new Connection(user, call.display(), socket)));
    }

    private void greet(Connection connection) {
        connections.add(connection);
        connection.send(new Greeting(new Greeting.Meta(connection.id()), List.of()));
    }
}
