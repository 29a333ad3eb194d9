package io.parley.gateway.forward;

import io.parley.api.internal.AuthApi;
import io.parley.api.internal.Endpoint;
import io.parley.gateway.Call;
import io.parley.gateway.caller.Passes;
import io.parley.gateway.route.Operation;
import io.parley.peers.LongPolls;
import io.parley.peers.Peer;
import io.parley.peers.Peers;
import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;

/** Passes a call to its service, with the pass in place of the client's credential and next to none of its headers. */
@Singleton
public final class Forwarder {
    private static final Buffer NO_BODY = Buffer.buffer(0);

    private final Peers peers;
    private final Passes passes;
    private final Shedder shedder;
    private final LongPolls polls;

    Forwarder(Peers peers, Passes passes, Shedder shedder, LongPolls polls) {
        this.polls = polls;
        this.shedder = shedder;
        this.peers = peers;
        this.passes = passes;
    }

    public Uni<Peer.Reply> forward(Call call, AuthApi.Pass pass, Buffer json) {
        Operation operation = call.operation();
        MultiMap headers = Peer.headersOf(pass.jwt()).add("Content-Type", "application/json");
        Uni<Peer.Reply> reply =
                send(call, call.serviceUri(), headers, operation.body().isPresent() ? json : NO_BODY);
        return operation.has(Operation.Trait.REVOKES_TOKEN)
                ? reply.invoke(answer -> forgetIfRevoked(pass, answer))
                : reply;
    }

    public Uni<Peer.Reply> send(Call call, String uri, MultiMap headers, Buffer body) {
        String idempotencyKey = call.request().getHeader(Endpoint.IDEMPOTENCY_HEADER);
        if (idempotencyKey != null) {
            headers.add(Endpoint.IDEMPOTENCY_HEADER, idempotencyKey);
        }
        Peer service = peers.get(call.service());
        HttpMethod method = call.operation().method();
        return call.operation().has(Operation.Trait.LONG_POLL)
                ? polls.send(service, method, uri, headers, body, call.request().response())
                : shedder.admit(call.service(), service.send(method, uri, headers, body));
    }

    private void forgetIfRevoked(AuthApi.Pass pass, Peer.Reply reply) {
        if (reply.status() < 300) {
            passes.forget(pass);
        }
    }
}
