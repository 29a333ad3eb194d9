package io.parley.gateway.forward;

import io.parley.api.request.IfMatch;
import io.parley.api.request.InternalEndpoint;
import io.parley.clients.LongPolls;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.api.AuthApi;
import io.parley.gateway.GatewayRequest;
import io.parley.gateway.caller.InternalTokenCache;
import io.parley.gateway.route.Operation;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;

/**
 * Forwards a request to its service. The internal token replaces the client's credential. Of the client's headers, only
 * the idempotency key and {@code If-Match} are copied.
 */
@Singleton
public final class Forwarder {
    private static final Buffer NO_BODY = Buffer.buffer(0);

    private final ServiceClients serviceClients;
    private final InternalTokenCache internalTokens;
    private final LoadShedder shedder;
    private final LongPolls polls;
    private final TokenLimits tokenLimits;

    Forwarder(
            ServiceClients serviceClients,
            InternalTokenCache internalTokens,
            LoadShedder shedder,
            LongPolls polls,
            TokenLimits tokenLimits) {
        this.tokenLimits = tokenLimits;
        this.polls = polls;
        this.shedder = shedder;
        this.serviceClients = serviceClients;
        this.internalTokens = internalTokens;
    }

    public Uni<ServiceClient.Reply> forward(GatewayRequest call, AuthApi.InternalToken internalToken, Buffer json) {
        Operation operation = call.operation();
        MultiMap headers = ServiceClient.headersOf(internalToken.jwt()).add("Content-Type", "application/json");
        if (operation.relay().isPresent()) {
            return relayed(operation.relay().get(), call, headers, json);
        }
        Uni<ServiceClient.Reply> reply =
                send(call, call.serviceUri(), headers, operation.body().isPresent() ? json : NO_BODY);
        if (operation.has(Operation.Trait.REVOKES_TOKEN)) {
            reply = reply.invoke(answer -> forgetIfRevoked(internalToken, answer));
        }
        return operation.has(Operation.Trait.DESCRIBES_TOKEN) ? reply.chain(tokenLimits::addTo) : reply;
    }

    public Uni<ServiceClient.Reply> send(GatewayRequest call, String uri, MultiMap headers, Buffer body) {
        String idempotencyKey = call.request().getHeader(InternalEndpoint.IDEMPOTENCY_HEADER);
        if (idempotencyKey != null) {
            headers.add(InternalEndpoint.IDEMPOTENCY_HEADER, idempotencyKey);
        }
        headers.add(IfMatch.HEADER, call.request().headers().getAll(IfMatch.HEADER));
        ServiceClient service = serviceClients.get(call.service());
        HttpMethod method = call.operation().method();
        return call.operation().has(Operation.Trait.LONG_POLL)
                ? polls.send(service, method, uri, headers, body, call.request().response())
                : shedder.runOrShed(call.service(), service.send(method, uri, headers, body, call.repeat()));
    }

    /** A 404 comes from an older replica in a rolling upgrade, which does not yet relay the route. */
    private Uni<ServiceClient.Reply> relayed(
            Operation.Relay relay, GatewayRequest call, MultiMap headers, Buffer json) {
        Uni<ServiceClient.Reply> directly = Uni.createFrom()
                .deferred(() -> shedder.runOrShed(
                        relay.target(),
                        serviceClients
                                .get(relay.target())
                                .send(call.operation().method(), call.serviceUri(), headers, json, call.repeat())));
        return relay.isNeededFor(json.toString())
                ? send(call, call.serviceUri(), headers, json)
                        .chain(reply -> reply.status() == 404 ? directly : Unis.just(reply))
                : directly;
    }

    private void forgetIfRevoked(AuthApi.InternalToken internalToken, ServiceClient.Reply reply) {
        if (reply.status() < 300) {
            internalTokens.forget(internalToken);
        }
    }
}
