package io.parley.streaming;

import io.parley.api.request.InternalEndpoint;
import io.parley.clients.LongPolls;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.runtime.Failures;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;

/** During a rolling upgrade, an older {@code gateway} or {@code compat} still sends here what {@code notifications} now serves. */
@Singleton
final class MovedRoutes {
    private static final String PATHS = "/(tracks|actions|queues|users/me/(mailbox|export/(tracks|actions)))(/.*)?";
    private static final List<String> HEADERS = List.of(
            "Authorization", "Content-Type", InternalEndpoint.IDEMPOTENCY_HEADER, "Retry-After", "WWW-Authenticate");

    private final ServiceClient notifications;
    private final LongPolls polls;

    MovedRoutes(ServiceClients serviceClients, LongPolls polls) {
        this.notifications = serviceClients.get(ServiceName.NOTIFICATIONS);
        this.polls = polls;
    }

    void register(@Observes Router router) {
        router.routeWithRegex(PATHS).handler(call -> {
            if (call.normalizedPath().endsWith("/items") && call.queryParams().contains("connection_id")) {
                call.next();
            } else {
                forward(call.request(), call.response());
            }
        });
    }

    /** As a long poll, which a queue's is. */
    private void forward(HttpServerRequest request, HttpServerResponse response) {
        MultiMap headers = copy(request.headers(), MultiMap.caseInsensitiveMultiMap());
        UniHelper.toUni(request.resume().body())
                .chain(body -> polls.send(notifications, request.method(), request.uri(), headers, body, response))
                .subscribe()
                .with(reply -> send(reply, response), failure -> Failures.send(response, failure));
    }

    private static void send(ServiceClient.Reply reply, HttpServerResponse response) {
        copy(reply.headers(), response.headers());
        response.setStatusCode(reply.status()).end(reply.body());
    }

    private static MultiMap copy(MultiMap from, MultiMap to) {
        HEADERS.forEach(name -> to.add(name, from.getAll(name)));
        return to;
    }
}
