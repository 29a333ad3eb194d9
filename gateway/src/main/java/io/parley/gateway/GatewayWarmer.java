package io.parley.gateway;

import io.parley.api.json.Json;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.AuthApi;
import io.parley.runtime.SelfRequests;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

/** Runs the gateway's code once before its port opens. */
@Singleton
final class GatewayWarmer {
    /** None of them counts against a rate limit. */
    private static final List<SelfRequests.Request> REQUESTS = Stream.of(
                    "GET /health?count=1", "GET /no-such-route", "OPTIONS /channels")
            .map(SelfRequests.Request::parse)
            .toList();

    private final Vertx vertx;
    private final ServiceClients serviceClients;

    GatewayWarmer(Vertx vertx, ServiceClients serviceClients) {
        this.vertx = vertx;
        this.serviceClients = serviceClients;
    }

    /** The server is like the public one, and not listening yet. */
    void warm(HttpServer server) throws InterruptedException {
        Json.MAPPER.readerFor(AuthApi.InternalToken.class);
        Future<?> tokenExchange = UniHelper.toFuture(
                        serviceClients.get(ServiceName.AUTH).call(AuthApi.INTERNAL_TOKEN, AuthApi.Credential.NONE))
                .otherwiseEmpty();
        SelfRequests.await(Future.join(
                tokenExchange, SelfRequests.send(vertx, server, MultiMap.caseInsensitiveMultiMap(), REQUESTS)));
    }
}
