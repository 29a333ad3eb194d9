package io.parley.clients;

import static java.util.Objects.requireNonNull;

import io.parley.runtime.TickTimer;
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

/** A client for each service that can be called. */
@Singleton
public final class ServiceClients {
    private static final int MAX_CONNECTIONS_PER_REPLICA = 256;
    private static final int MAX_WAITING_CALLS = 4_096;
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(5);

    /** A reply up to this size is decoded in one piece. */
    private static final int USUAL_REPLY_BYTES = 64 << 10;

    private final Map<ServiceName, ServiceClient> clients = new EnumMap<>(ServiceName.class);

    /** {@code parley.services.NAME} lists the replicas of each service, separated by commas. */
    ServiceClients(Vertx vertx, Config config, @ConfigProperty(name = "parley.service-key") String serviceKey) {
        HttpClient http = vertx.createHttpClient(
                new HttpClientOptions()
                        .setConnectTimeout((int) CONNECT_TIMEOUT.toMillis())
                        .setMaxChunkSize(USUAL_REPLY_BYTES),
                new PoolOptions().setHttp1MaxSize(MAX_CONNECTIONS_PER_REPLICA).setMaxWaitQueueSize(MAX_WAITING_CALLS));
        for (ServiceName name : ServiceName.values()) {
            String service = name.name().toLowerCase(Locale.ROOT);
            List<URI> replicas = config.getValues("parley.services." + service, URI.class);
            clients.put(name, new ServiceClient(service, replicas, vertx, TickTimer.HALF_SECONDS, http, serviceKey));
        }
    }

    public ServiceClient get(ServiceName name) {
        return requireNonNull(clients.get(name));
    }
}
