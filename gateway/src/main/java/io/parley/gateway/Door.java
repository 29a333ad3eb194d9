package io.parley.gateway;

import io.parley.api.internal.AuthApi;
import io.parley.api.internal.Endpoint;
import io.parley.dialects.Dialect;
import io.parley.errors.Problem;
import io.parley.gateway.body.Bodies;
import io.parley.gateway.body.Body;
import io.parley.gateway.caller.Admission;
import io.parley.gateway.caller.Credentials;
import io.parley.gateway.dialect.DialectDoor;
import io.parley.gateway.forward.Forwarder;
import io.parley.gateway.forward.Relay;
import io.parley.gateway.forward.Transfers;
import io.parley.gateway.forward.Tunnel;
import io.parley.gateway.reply.Jsonp;
import io.parley.gateway.reply.Responder;
import io.parley.gateway.route.ApiDocument;
import io.parley.gateway.route.Operation;
import io.parley.gateway.route.Route;
import io.parley.gateway.route.RouteTable;
import io.parley.gateway.site.Site;
import io.parley.gateway.url.Target;
import io.parley.telemetry.Visit;
import io.parley.telemetry.Visits;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.Optional;

/** The way of one request through the gateway: find its route, admit its caller, read its body, pass it on. */
@Singleton
final class Door {
    private final RouteTable routes;
    private final Site site;
    private final Admission admission;
    private final Bodies bodies;
    private final Forwarder forwarder;
    private final Tunnel tunnel;
    private final Relay relay;
    private final Transfers transfers;
    private final DialectDoor dialects;
    private final Visits visits;

    Door(
            ApiDocument api,
            Site site,
            Admission admission,
            Bodies bodies,
            Forwarder forwarder,
            Tunnel tunnel,
            Relay relay,
            Transfers transfers,
            DialectDoor dialects,
            Visits visits) {
        this.dialects = dialects;
        this.routes = new RouteTable(api.operations());
        this.site = site;
        this.admission = admission;
        this.bodies = bodies;
        this.forwarder = forwarder;
        this.tunnel = tunnel;
        this.relay = relay;
        this.transfers = transfers;
        this.visits = visits;
    }

    /** Completes once the request is answered. A failure is left for the caller to send. */
    Uni<?> answer(HttpServerRequest request, Responder responder) {
        visits.fromClient(request);
        if (request.method().equals(HttpMethod.OPTIONS)) {
            return Uni.createFrom().voidItem().invoke(responder::allowPreflight);
        }
        // Before the query is read, so that a flaw in it is refused in the dialect's own shape.
        Target path = Target.ofPath(request.path());
        Optional<Dialect> dialect = Dialect.of(path.segments());
        dialect.ifPresent(responder::refuseIn);
        if (request.headers().contains(Endpoint.ACTION_HEADER)) {
            throw Problem.FORBIDDEN.because("An action may not call Parley, since it could feed itself.");
        }
        Target target = path.withQuery(request.query());
        if (dialect.isPresent()) {
            return dialects.answer(dialect.get(), target, request, responder);
        }
        Optional<String> token =
                Credentials.bearerToken(request.getHeader("Authorization")).or(target::accessToken);
        if (Operation.isRead(request.method())) {
            target.callback().ifPresent(name -> responder.wrapIn(Jsonp.of(name, token.isPresent())));
        }
        Route route = routes.find(request.method(), target.segments(), allowed -> responder.header("Allow", allowed));
        Visit.routedTo(route.operation().template());
        refuseIfIdIsMissing(request, target);
        if (route.operation().service().isEmpty()) {
            return Uni.createFrom().item(site.page(route.path())).invoke(responder::send);
        }
        // The body waits in the socket until somebody wants it.
        request.pause();
        Call call = new Call(request, responder, route, target.query(), bodies.newShare());
        return pass(call, token).onTermination().invoke(call.memory()::release);
    }

    /** A client whose id came out empty would otherwise delete the whole collection. */
    private void refuseIfIdIsMissing(HttpServerRequest request, Target target) {
        if (request.method().equals(HttpMethod.DELETE)
                && request.path().endsWith("/")
                && routes.deletesOneBelow(target.segments())) {
            throw Problem.MALFORMED_REQUEST.because(
                    "The id after the last slash is missing. To delete all, leave the slash out.");
        }
    }

    private Uni<?> pass(Call call, Optional<String> token) {
        if (call.operation().isOAuth()) {
            return signIn(call);
        }
        if (call.isWebSocketHandshake()) {
            return admission.admit(call, token).chain(pass -> tunnel.open(call, pass));
        }
        if (call.operation().has(Operation.Trait.ENDLESS)) {
            return admission.admit(call, token).chain(pass -> relay.open(call, pass));
        }
        if (call.isUpload()) {
            return admission.admit(call, token).chain(pass -> transfers.upload(call, pass));
        }
        if (call.operation().has(Operation.Trait.DOWNLOAD)) {
            return admission.admit(call, token).chain(pass -> transfers.download(call, pass));
        }
        return token.isPresent() ? admitThenRead(call, token) : readThenAdmit(call);
    }

    /** OAuth's own routes know nothing of tokens, so a stale one does no harm. Apps name themselves in the body. */
    private Uni<?> signIn(Call call) {
        String authorization = call.request().getHeader("Authorization");
        return admission
                .admit(call, Optional.empty())
                .chain(pass -> bodies.readFromStranger(call)
                        .map(body -> body.with(Credentials.clientFields(authorization)))
                        .chain(body -> forward(call, pass, body)));
    }

    private Uni<?> admitThenRead(Call call, Optional<String> token) {
        return admission.admit(call, token).chain(pass -> bodies.read(call).chain(body -> forward(call, pass, body)));
    }

    /** A form may yet bring the token. */
    private Uni<?> readThenAdmit(Call call) {
        return bodies.readFromStranger(call)
                .onFailure()
                .recoverWithUni(refusal -> admission.refuse(call, refusal))
                .chain(body -> admission.admit(call, body.accessToken()).chain(pass -> forward(call, pass, body)));
    }

    private Uni<?> forward(Call call, AuthApi.Pass pass, Body body) {
        return forwarder.forward(call, pass, body.json()).invoke(call.responder()::send);
    }
}
