package io.parley.streaming.app;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.events.TokenEvent;
import io.parley.journal.Entry;
import io.parley.journal.Journal;
import io.parley.journal.JournalEventLoop;
import io.parley.journal.JournalReader;
import io.parley.journal.Position;
import io.parley.journal.cache.AccessCache;
import io.parley.streaming.transport.BoundedTransport;
import io.parley.streaming.transport.CloseReason;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jboss.logging.Logger;

/** This replica's connections to app streams, from when they open until they end. */
@Singleton
final class AppConnections {
    /** Also how soon a token's end is noticed when no event tells of it, as when it expires. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);

    private static final Logger LOG = Logger.getLogger(AppConnections.class);

    private final Set<BoundedTransport> open = ConcurrentHashMap.newKeySet();
    private final AppStreamReader.Beans readers;
    private final AccessCache access;
    private final AppStreamStore store;
    private final Journal journal;
    private final ServiceClient auth;
    private final JournalEventLoop loop;
    private volatile boolean shuttingDown;

    AppConnections(
            AppStreamReader.Beans readers,
            AccessCache access,
            AppStreamStore store,
            Journal journal,
            ServiceClients serviceClients,
            JournalEventLoop loop,
            MeterRegistry metrics) {
        this.readers = readers;
        this.access = access;
        this.store = store;
        this.journal = journal;
        this.auth = serviceClients.get(ServiceName.AUTH);
        this.loop = loop;
        metrics.gaugeCollectionSize("parley.open.streams", Tags.of("kind", "app"), open);
    }

    /** Gives the client id of a token that still works, and fails for any other. */
    Uni<String> appOf(String tokenId) {
        return auth.call(AuthApi.RENEW, new AuthApi.TokenId(tokenId)).map(AuthApi.Renewal::clientId);
    }

    void serve(AppStream stream, String tokenId, Position from, BoundedTransport transport) {
        open.add(transport);
        transport.onEnd(() -> open.remove(transport));
        if (shuttingDown) {
            transport.close(CloseReason.SHUTTING_DOWN);
        }
        loop.execute(() -> {
            AppConnection connection = new AppConnection(stream, tokenId, transport, access.now());
            connection.repeat(loop, () -> watchToken(connection));
            readers.start(connection, from);
            keepAlive(transport);
        });
    }

    /** A shutdown asks the client to reconnect, so it leaves the stream be. */
    void deleteOnEnd(AppStream stream, BoundedTransport transport) {
        transport.onEnd(() -> {
            if (!shuttingDown) {
                loop.onDatabaseContext(() -> store.deleteUnlessTakenOver(stream))
                        .subscribe()
                        .with(
                                deleted -> {},
                                failure -> LOG.warnf("Could not delete app stream %d: %s", stream.id(), failure));
            }
        });
    }

    /** By the time of a plain {@code ShutdownEvent}, the HTTP server has dropped its connections. */
    void closeAll(@Observes ShutdownDelayInitiatedEvent shutdown) {
        shuttingDown = true;
        open.forEach(transport -> transport.close(CloseReason.SHUTTING_DOWN));
    }

    /** Watches the journal's head, so that a revocation does not queue behind the events that the stream has yet to send. */
    private Uni<Void> watchToken(AppConnection connection) {
        JournalReader sinceCheck = journal.readerAt(journal.endOffset());
        Predicate<Entry> revokes = entry -> entry.event() instanceof TokenEvent.Revoked revoked
                && revoked.covers(
                        connection.tokenId(), null, connection.stream().clientId());
        return appOf(connection.tokenId())
                .onFailure(ApiException.class)
                .invoke(rejection -> closeIfRefused(connection.transport(), rejection))
                .chain(() -> sinceCheck.await(revokes, HEARTBEAT));
    }

    private static void closeIfRefused(BoundedTransport transport, ApiException rejection) {
        if (rejection.code().status() == ErrorCode.NOT_AUTHORIZED.status()) {
            transport.close(CloseReason.forRefusedToken(rejection));
        }
    }

    private void keepAlive(BoundedTransport transport) {
        loop.after(HEARTBEAT, () -> {
            if (!transport.hasEnded()) {
                transport.keepAlive();
                keepAlive(transport);
            }
        });
    }
}
