package io.parley.gateway.drain;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.streams.Pipe;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The streams that pass through this gateway. When it stops, each client is asked to reconnect. */
@Singleton
public final class OpenStreams {
    private final Set<DrainingStream> open = ConcurrentHashMap.newKeySet();
    private volatile boolean stopping;

    /** Completes when the stream is over. */
    public Future<Void> proxy(Pipe<Buffer> fromService, DrainingStream toClient) {
        open.add(toClient);
        Future<Void> over = fromService.to(toClient).onComplete(ended -> open.remove(toClient));
        if (stopping) {
            toClient.askToReconnect();
        }
        return over;
    }

    void askClientsToReconnect(@Observes ShutdownDelayInitiatedEvent shutdown) {
        stopping = true;
        open.forEach(DrainingStream::askToReconnect);
    }
}
