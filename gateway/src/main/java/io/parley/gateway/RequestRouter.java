package io.parley.gateway;

import io.parley.api.request.InternalEndpoint;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ErrorCode;
import io.parley.gateway.body.Body;
import io.parley.gateway.body.RequestBodyReader;
import io.parley.gateway.caller.AuthAndRateLimiter;
import io.parley.gateway.caller.Credentials;
import io.parley.gateway.dialect.DialectRouter;
import io.parley.gateway.forward.FileProxy;
import io.parley.gateway.forward.Forwarder;
import io.parley.gateway.forward.StreamProxy;
import io.parley.gateway.forward.Tunnel;
import io.parley.gateway.reply.Jsonp;
import io.parley.gateway.reply.Responder;
import io.parley.gateway.route.ApiDocument;
import io.parley.gateway.route.Operation;
import io.parley.gateway.route.Route;
import io.parley.gateway.route.RouteTable;
import io.parley.gateway.site.StaticSite;
import io.parley.gateway.url.RequestTarget;
import io.parley.telemetry.RequestContext;
import io.parley.telemetry.RequestTelemetry;
import io.parley.views.dialect.Dialect;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Handles one request: finds its route, authenticates and rate-limits the caller, reads the body, and forwards it. */
@Singleton
final class RequestRouter {
    private final RouteTable routes;
    private final StaticSite site;
    private final AuthAndRateLimiter callers;
    private final RequestBodyReader bodies;
    private final Forwarder forwarder;
    private final Tunnel tunnel;
    private final StreamProxy streams;
    private final FileProxy files;
    private final DialectRouter dialects;
    private final RequestTelemetry telemetry;

    RequestRouter(
            ApiDocument api,
            StaticSite site,
            AuthAndRateLimiter callers,
            RequestBodyReader bodies,
            Forwarder forwarder,
            Tunnel tunnel,
            StreamProxy streams,
            FileProxy files,
            DialectRouter dialects,
            RequestTelemetry telemetry) {
        this.dialects = dialects;
        this.routes = new RouteTable(api.operations());
        this.site = site;
        this.callers = callers;
        this.bodies = bodies;
        this.forwarder = forwarder;
        this.tunnel = tunnel;
        this.streams = streams;
        this.files = files;
        this.telemetry = telemetry;
    }

    /** Completes once the request is answered. A failure is left for the caller to send. */
    Uni<?> handle(HttpServerRequest request, Responder responder) {
        telemetry.fromClient(request);
        if (request.method().equals(HttpMethod.OPTIONS)) {
            return Uni.createFrom().voidItem().invoke(responder::allowPreflight);
        }
        // Before the query is parsed, so that an invalid query is reported in the compatible API's error format.
        RequestTarget path = RequestTarget.ofPath(request.path());
        Optional<Dialect> dialect = Dialect.of(path.segments());
        dialect.ifPresent(responder::useErrorFormatOf);
        if (request.headers().contains(InternalEndpoint.ACTION_HEADER)) {
            throw ErrorCode.FORBIDDEN.exception("An action may not call Parley, since it could feed itself.");
        }
        RequestTarget target = path.withQuery(request.query());
        if (dialect.isPresent()) {
            return dialects.answer(dialect.get(), target, request, responder);
        }
        Optional<String> token =
                Credentials.bearerToken(request.getHeader("Authorization")).or(target::accessToken);
        if (Operation.isRead(request.method())) {
            target.callback().ifPresent(name -> responder.wrapIn(Jsonp.of(name, token.isPresent())));
        }
        Route route = routes.find(request.method(), target.segments(), allowed -> responder.header("Allow", allowed));
        RequestContext.routedTo(route.operation().template());
        refuseIfIdIsMissing(request, target);
        if (route.operation().service().isEmpty()) {
            return Uni.createFrom().item(site.page(route.path())).invoke(responder::send);
        }
        // Do not read the body yet.
        request.pause();
        GatewayRequest call = new GatewayRequest(request, responder, route, target.query(), bodies.newShare());
        return dispatch(call, token).onTermination().invoke(call.memory()::release);
    }

    /** A client whose id came out empty would otherwise delete the whole collection. */
    private void refuseIfIdIsMissing(HttpServerRequest request, RequestTarget target) {
        if (request.method().equals(HttpMethod.DELETE)
                && request.path().endsWith("/")
                && routes.hasDeleteById(target.segments())) {
            throw ErrorCode.MALFORMED_REQUEST.exception(
                    "The id after the last slash is missing. To delete all, leave the slash out.");
        }
    }

    private Uni<?> dispatch(GatewayRequest call, Optional<String> token) {
        if (call.operation().isOAuth()) {
            return signIn(call);
        }
        if (call.isWebSocketHandshake()) {
            return callers.authenticateAndLimit(call, token).chain(internalToken -> tunnel.open(call, internalToken));
        }
        if (call.operation().has(Operation.Trait.ENDLESS)) {
            return callers.authenticateAndLimit(call, token).chain(internalToken -> streams.open(call, internalToken));
        }
        if (call.isUpload()) {
            return callers.authenticateAndLimit(call, token).chain(internalToken -> files.upload(call, internalToken));
        }
        if (call.operation().has(Operation.Trait.DOWNLOAD)) {
            return callers.authenticateAndLimit(call, token)
                    .chain(internalToken -> files.download(call, internalToken));
        }
        return token.isPresent() ? authenticateThenRead(call, token) : readThenAuthenticate(call);
    }

    /** OAuth routes ignore bearer tokens, so an expired one does no harm. The app's credentials go in the body. */
    private Uni<?> signIn(GatewayRequest call) {
        String authorization = call.request().getHeader("Authorization");
        return callers.authenticateAndLimit(call, Optional.empty())
                .chain(internalToken -> bodies.readUnauthenticated(call)
                        .map(body -> body.with(Credentials.clientFields(authorization)))
                        .chain(body -> forward(call, internalToken, body)));
    }

    private Uni<?> authenticateThenRead(GatewayRequest call, Optional<String> token) {
        return callers.authenticateAndLimit(call, token)
                .chain(internalToken -> bodies.read(call).chain(body -> forward(call, internalToken, body)));
    }

    /** Without a token in the header or query, a form body may still contain one. */
    private Uni<?> readThenAuthenticate(GatewayRequest call) {
        return bodies.readUnauthenticated(call)
                .onFailure()
                .recoverWithUni(rejection -> callers.countAndFail(call, rejection))
                .chain(body -> callers.authenticateAndLimit(call, body.accessToken())
                        .chain(internalToken -> forward(call, internalToken, body)));
    }

    private Uni<?> forward(GatewayRequest call, AuthApi.InternalToken internalToken, Body body) {
        return forwarder
                .forward(call, internalToken, body.json())
                .chain(reply -> bodies.withIgnoredFields(reply, call.operation(), body))
                .invoke(call.responder()::send);
    }
}
