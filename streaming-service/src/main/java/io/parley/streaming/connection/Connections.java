package io.parley.streaming.connection;

import io.parley.access.Caller;
import io.parley.errors.ApiException;
import io.parley.errors.Problem;
import io.parley.events.CloudEvent;
import io.parley.events.TokenEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** The streams open on this replica. */
@Singleton
public class Connections {
    private static final int MAX_PER_USER = 100;
    private static final Duration HEARTBEAT = Duration.ofSeconds(30);

    private final Map<String, Connection> byId = new ConcurrentHashMap<>();
    private final Map<Long, Integer> countByUser = new ConcurrentHashMap<>();

    /** Another user's connection is as good as none. */
    public Connection ownedBy(Caller.User user, String id) {
        return Optional.ofNullable(byId.get(id))
                .filter(connection -> connection.user().id() == user.id())
                .orElseThrow(() -> ApiException.notFound("connection"));
    }

    void checkRoomFor(Caller.User user) {
        if (countByUser.getOrDefault(user.id(), 0) >= MAX_PER_USER) {
            throw Problem.LIMIT_EXCEEDED.because("A user may have at most " + MAX_PER_USER + " open streams.");
        }
    }

    void add(Connection connection) {
        long userId = connection.user().id();
        byId.put(connection.id(), connection);
        countByUser.merge(userId, 1, Integer::sum);
        connection.onEnd(() -> {
            byId.remove(connection.id());
            countByUser.computeIfPresent(userId, (id, count) -> count == 1 ? null : count - 1);
        });
    }

    void startHeartbeat(@Observes StartupEvent started, Vertx vertx) {
        vertx.setPeriodic(HEARTBEAT.toMillis(), tick -> byId.values().forEach(Connection::heartbeat));
    }

    @Incoming("tokens")
    void closeRevoked(byte[] record) {
        CloudEvent.read(record, TokenEvent.Revoked.class)
                .ifPresent(revoked -> byId.values().stream()
                        .filter(open -> revoked.covers(
                                open.user().tokenId(),
                                open.user().id(),
                                open.user().source().clientId()))
                        .forEach(open -> open.close(CloseReason.TOKEN_REVOKED)));
    }
}
