package io.parley.clients;

import static java.util.Objects.requireNonNull;

import io.parley.runtime.Ticks;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.PoolOptions;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The services that can be called. A service calls only those after it in {@link Name}. */
@Singleton
public final class Peers {
    private static final int MAX_CONNECTIONS_PER_REPLICA = 256;
    private static final int MAX_WAITING_CALLS = 4_096;
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(5);

    /** A reply up to this size is decoded in one piece. */
    private static final int USUAL_REPLY_BYTES = 64 << 10;

    public enum Name {
        COMPAT,
        STREAMING,
        NOTIFICATIONS,
        CHANNELS,
        MESSAGES,
        POSTS,
        MARKERS,
        FILES,
        AUTH
    }

    private final Map<Name, Peer> peers = new EnumMap<>(Name.class);

    /** {@code parley.services.NAME} lists the replicas of each service, separated by commas. */
    Peers(Vertx vertx, Config config, @ConfigProperty(name = "parley.service-key") String serviceKey) {
        HttpClient http = vertx.createHttpClient(
                new HttpClientOptions()
                        .setConnectTimeout((int) CONNECT_TIMEOUT.toMillis())
                        .setMaxChunkSize(USUAL_REPLY_BYTES),
                new PoolOptions().setHttp1MaxSize(MAX_CONNECTIONS_PER_REPLICA).setMaxWaitQueueSize(MAX_WAITING_CALLS));
        for (Name name : Name.values()) {
            String service = name.name().toLowerCase(Locale.ROOT);
            List<URI> replicas = config.getValues("parley.services." + service, URI.class);
            peers.put(name, new Peer(service, replicas, vertx, Ticks.HALF_SECONDS, http, serviceKey));
        }
    }

    public Peer get(Name name) {
        return requireNonNull(peers.get(name));
    }
}
