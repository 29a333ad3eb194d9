package io.parley.gateway.dialect;

import io.parley.api.json.Json;
import io.parley.api.request.BodySchema;
import io.parley.api.request.PathTemplate;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceName;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.gateway.GatewayRequest;
import io.parley.gateway.body.RequestBodyReader;
import io.parley.gateway.body.SentBody;
import io.parley.gateway.caller.AuthAndRateLimiter;
import io.parley.gateway.caller.InternalTokenCache;
import io.parley.gateway.forward.Forwarder;
import io.parley.gateway.limit.RateLimitSettings;
import io.parley.gateway.reply.Jsonp;
import io.parley.gateway.reply.Responder;
import io.parley.gateway.route.Operation;
import io.parley.gateway.route.Route;
import io.parley.gateway.url.Field;
import io.parley.gateway.url.RequestTarget;
import io.parley.telemetry.RequestContext;
import io.parley.views.dialect.Dialect;
import io.parley.views.dialect.RateLimits;
import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Routes a request to a compatible API. Its routes are {@code compat-service}'s to know, so the whole root goes there. */
@Singleton
public final class DialectRouter {
    private static final List<String> ALLOWANCE =
            List.of("X-RateLimit-Limit", "X-RateLimit-Remaining", "X-RateLimit-Reset");
    private static final Set<HttpMethod> METHODS = Set.of(
            HttpMethod.GET, HttpMethod.HEAD, HttpMethod.POST, HttpMethod.PUT, HttpMethod.PATCH, HttpMethod.DELETE);

    private record Visitor(
            Dialect dialect, RequestTarget target, GatewayRequest call, DialectCredentials credentials) {}

    private final AuthAndRateLimiter admission;
    private final RequestBodyReader bodies;
    private final Forwarder forwarder;
    private final InternalTokenCache internalTokens;
    private final URI publicUrl;
    private final Optional<String> rateLimits;

    DialectRouter(
            AuthAndRateLimiter admission,
            RequestBodyReader bodies,
            Forwarder forwarder,
            InternalTokenCache internalTokens,
            RateLimitSettings limits,
            @ConfigProperty(name = "parley.public-url") URI publicUrl) {
        this.admission = admission;
        this.bodies = bodies;
        this.forwarder = forwarder;
        this.internalTokens = internalTokens;
        this.publicUrl = publicUrl;
        this.rateLimits = limits.enabled() ? Optional.of(Json.text(describe(limits))) : Optional.empty();
    }

    public Uni<?> answer(Dialect dialect, RequestTarget target, HttpServerRequest request, Responder responder) {
        if (Operation.isRead(request.method()) && dialect != Dialect.ESME) {
            // GNU social's clients may sign a script's URL. Its one ambient credential is guarded where it is read.
            boolean hasToken = dialect == Dialect.PNUT
                    && (target.accessToken().isPresent() || request.headers().contains("Authorization"));
            target.callback().ifPresent(name -> responder.wrapIn(Jsonp.of(name, hasToken)));
        }
        Route route = routeOf(request.method(), dialect, target);
        RequestContext.routedTo(route.operation().template());
        request.pause();
        GatewayRequest call = new GatewayRequest(request, responder, route, target.query(), bodies.newShare());
        Visitor visitor = new Visitor(dialect, target, call, new DialectCredentials(request, publicUrl));
        return Uni.createFrom()
                .deferred(() -> call.isMultipart() ? admitThenRead(visitor) : readThenAdmit(visitor))
                .onTermination()
                .invoke(call.memory()::release);
    }

    private static RateLimits describe(RateLimitSettings limits) {
        return new RateLimits(
                Math.toIntExact(limits.window().toSeconds()),
                limits.requestsPerToken(),
                limits.writesPerToken(),
                limits.requestsPerAddress());
    }

    private static Route routeOf(HttpMethod method, Dialect dialect, RequestTarget target) {
        if (!METHODS.contains(method)) {
            throw ErrorCode.METHOD_NOT_ALLOWED.exception("No route takes that method.");
        }
        Operation operation = new Operation(
                Operation.isRead(method) ? HttpMethod.GET : method,
                "/" + target.segments().get(0),
                Optional.of(ServiceName.COMPAT),
                Optional.of(new BodySchema.Scalar()),
                traitsOf(dialect, target));
        return new Route(
                operation, PathTemplate.spell(target.segments()).orElseThrow(() -> ApiException.notFound("route")));
    }

    private static Set<Operation.Trait> traitsOf(Dialect dialect, RequestTarget target) {
        if (dialect == Dialect.ESME && target.query().has("timeout")) {
            return Set.of(Operation.Trait.LONG_POLL);
        }
        return dialect.hasSideEffect(target.segments(), target.query())
                ? Set.of(Operation.Trait.SIDE_EFFECT)
                : Set.of();
    }

    /** A multipart body holds no credential and is not signed. With a file in it, it may be large. */
    private Uni<Void> admitThenRead(Visitor visitor) {
        return admit(visitor, List.of())
                .chain(internalToken -> bodies.readAsSent(visitor.call(), internalToken.userId() != null)
                        .chain(body -> forward(visitor, internalToken, body)));
    }

    private Uni<Void> readThenAdmit(Visitor visitor) {
        return bodies.readAsSent(visitor.call(), false)
                .onFailure()
                .recoverWithUni(rejection -> admission.countAndFail(visitor.call(), rejection))
                .chain(body ->
                        admit(visitor, body.form()).chain(internalToken -> forward(visitor, internalToken, body)));
    }

    private Uni<AuthApi.InternalToken> admit(Visitor visitor, List<Field> form) {
        return Uni.createFrom()
                .item(() -> Dialect.isSignIn(visitor.target().segments())
                        ? AuthApi.Credential.NONE
                        : visitor.credentials().find(visitor.dialect(), visitor.target(), form))
                .onFailure()
                .recoverWithUni(rejection -> admission.countAndFail(visitor.call(), rejection))
                .chain(credential -> admission.authenticateAndLimit(visitor.call(), credential))
                .onFailure(failure -> isEndedSession(visitor, form, failure))
                .transform(ended -> ApiException.notFound("session"));
    }

    /** ESME answers for a session that is over as for none. */
    private static boolean isEndedSession(Visitor visitor, List<Field> form, Throwable failure) {
        return visitor.dialect() == Dialect.ESME
                && ApiException.withStatus(401).test(failure)
                && DialectCredentials.isSession(visitor.target())
                && !visitor.credentials().isLogIn(visitor.target(), form);
    }

    private Uni<Void> forward(Visitor visitor, AuthApi.InternalToken internalToken, SentBody sent) {
        GatewayRequest call = visitor.call();
        Optional<SentBody> signature = signatureOfSignIn(visitor, sent);
        SentBody body = signature.orElse(sent);
        MultiMap headers = ServiceClient.headersOf(internalToken.jwt()).add("Content-Type", body.contentType());
        headers.add("Accept", call.request().headers().getAll("Accept"));
        signature.ifPresent(any -> headers.add(Dialect.SIGNED_HEADER, "1"));
        ALLOWANCE.forEach(
                name -> headers.add(name, call.request().response().headers().getAll(name)));
        rateLimits.ifPresent(json -> headers.add(RateLimits.HEADER, json));
        return forwarder
                .send(call, call.route().path() + visitor.target().wholeQuery(), headers, body.bytes())
                .invoke(reply -> {
                    if (reply.headers().contains(Dialect.REVOKED_HEADER)) {
                        internalTokens.forget(internalToken);
                    }
                })
                .invoke(call.responder()::send)
                .replaceWithVoid();
    }

    /** A step of OAuth 1.0a's flow is signed with no access token, so its signature is the request itself. */
    private static Optional<SentBody> signatureOfSignIn(Visitor visitor, SentBody sent) {
        return visitor.dialect() == Dialect.GNU_SOCIAL
                        && Dialect.isSignIn(visitor.target().segments())
                ? visitor.credentials()
                        .signed(visitor.target(), sent.form())
                        .map(signed -> SentBody.ofJson(Buffer.buffer(Json.bytes(signed))))
                : Optional.empty();
    }
}
