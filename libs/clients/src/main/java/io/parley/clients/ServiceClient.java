package io.parley.clients;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.netty.util.AsciiString;
import io.parley.api.json.Json;
import io.parley.api.request.InternalEndpoint;
import io.parley.api.request.Query;
import io.parley.api.request.Repeat;
import io.parley.clients.api.AuthApi;
import io.parley.clients.api.KeycloakGroupsApi;
import io.parley.clients.api.MessagesApi;
import io.parley.clients.api.OAuth1Api;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.runtime.PoolDeadlockGuard;
import io.parley.runtime.TickTimer;
import io.parley.telemetry.RequestContext;
import io.parley.views.envelope.ErrorEnvelope;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The client for one other service. A call fails with a 503 if no replica is reachable. An internal call fails with the
 * service's error if it returns one.
 */
public final class ServiceClient {
    /** They carry a whole ACL, or wait for Keycloak. */
    private static final Set<InternalEndpoint<?, ?>> SLOW_ENDPOINTS = Set.of(
            MessagesApi.REPLICATE_ACCESS,
            AuthApi.HANDLES,
            AuthApi.SIGN_IN,
            AuthApi.IS_ADMIN,
            KeycloakGroupsApi.GROUPS,
            KeycloakGroupsApi.MEMBERS,
            KeycloakGroupsApi.OF_USERS,
            KeycloakGroupsApi.CHANGED_USERS,
            OAuth1Api.REQUEST_TOKEN,
            OAuth1Api.APPROVE,
            OAuth1Api.ACCESS_TOKEN);

    private final String name;
    private final Replicas replicas;
    private final Vertx vertx;
    private final FailureLog failures;
    private final HttpClient http;
    private final String serviceKey;

    public record Reply(int status, MultiMap headers, Buffer body) {
        public <T> T as(Class<T> type) {
            if (status >= 400) {
                throw Json.read(body.getBytes(), ErrorEnvelope.class).toException();
            }
            return Json.read(body.getBytes(), type);
        }
    }

    ServiceClient(String name, List<URI> addresses, Vertx vertx, TickTimer ticks, HttpClient http, String serviceKey) {
        this.name = name;
        this.replicas = new Replicas(addresses.stream()
                .map(url -> new Replica(url, new CircuitBreaker(vertx, ticks, url.resolve("/")), System::nanoTime))
                .toList());
        this.vertx = vertx;
        this.failures = new FailureLog(vertx, name);
        this.http = http;
        this.serviceKey = serviceKey;
    }

    public <Q, A> Uni<A> call(InternalEndpoint<Q, A> endpoint, Q payload) {
        return call(endpoint, payload, HttpHeaders.headers());
    }

    /** Calls on behalf of the caller whose internal token this is. */
    public <Q, A> Uni<A> callAs(String internalToken, InternalEndpoint<Q, A> endpoint, Q payload) {
        return call(endpoint, payload, headersOf(internalToken));
    }

    /** Calls on behalf of a caller, with their query, for a reply that goes back to them as it is. */
    public Uni<Reply> relayAs(String internalToken, String path, Query query, Object payload) {
        return send(HttpMethod.POST, path + query.encoded(), asService(headersOf(internalToken)), json(payload));
    }

    /** Any call, answered with any status. Once it has been sent, only a GET is repeated on another replica. */
    public Uni<Reply> send(HttpMethod method, String uri, MultiMap headers, Buffer body) {
        return send(method, uri, headers, body, method.equals(HttpMethod.GET) ? Repeat.SAFE : Repeat.NEVER);
    }

    /** For a call whose method does not say whether it changes anything. */
    public Uni<Reply> send(HttpMethod method, String uri, MultiMap headers, Buffer body, Repeat repeat) {
        return execute(request(method, uri, headers), Timeouts.REQUEST, body, repeat);
    }

    /** A GET that holds on to its connection, and so brings its own client. Only the head of its answer is timed. */
    public <T> Uni<T> open(
            HttpClient client,
            String uri,
            MultiMap headers,
            Repeat repeat,
            Function<HttpClientRequest, Future<T>> exchange) {
        return run(
                new ServiceCall<>(client, request(HttpMethod.GET, uri, headers), Timeouts.OPENING, repeat, exchange));
    }

    /** A call whose body takes as long as its client does. It is never repeated, and has only an idle timeout. */
    public <T> Uni<T> stream(
            HttpClient client,
            HttpMethod method,
            String uri,
            MultiMap headers,
            Function<HttpClientRequest, Future<T>> exchange) {
        return run(
                new ServiceCall<>(client, request(method, uri, headers), Timeouts.UNBOUNDED, Repeat.NEVER, exchange));
    }

    public static MultiMap headersOf(String internalToken) {
        // As bytes, a header this long is validated and written without a conversion.
        return HttpHeaders.headers()
                .add(HttpHeaders.AUTHORIZATION, new AsciiString(("Bearer " + internalToken).getBytes(US_ASCII), false));
    }

    private ApiException unavailable(Throwable cause) {
        failures.add(cause);
        return ErrorCode.UNAVAILABLE.exception("The " + name + " service cannot be reached. Try again shortly.", cause);
    }

    private <Q, A> Uni<A> call(InternalEndpoint<Q, A> endpoint, Q payload, MultiMap headers) {
        Timeouts timeouts = SLOW_ENDPOINTS.contains(endpoint) ? Timeouts.SLOW_INTERNAL_CALL : Timeouts.INTERNAL_CALL;
        return execute(
                        request(HttpMethod.POST, endpoint.path(), asService(headers)),
                        timeouts,
                        json(payload),
                        endpoint.repeat())
                .map(reply -> reply.as(endpoint.responseType()));
    }

    private Uni<Reply> execute(RequestOptions options, Timeouts timeouts, Buffer body, Repeat repeat) {
        return run(new ServiceCall<>(http, options, timeouts, repeat, request -> sendAndRead(request, body)));
    }

    private <T> Uni<T> run(ServiceCall<T> call) {
        return PoolDeadlockGuard.failIfHoldingConnection(
                name,
                Uni.createFrom()
                        .deferred(() -> UniHelper.toUni(call.with(replicas, vertx.getOrCreateContext())))
                        .onFailure()
                        .transform(this::unavailable));
    }

    private MultiMap asService(MultiMap headers) {
        return headers.add(InternalEndpoint.SERVICE_KEY_HEADER, serviceKey)
                .add(HttpHeaders.CONTENT_TYPE, "application/json");
    }

    private static Buffer json(Object payload) {
        return Buffer.buffer(Json.bytes(payload));
    }

    private static RequestOptions request(HttpMethod method, String uri, MultiMap headers) {
        return new RequestOptions()
                .setMethod(method)
                .setURI(uri)
                .setHeaders(Heartbeats.askFor(method, RequestContext.passOn(headers)));
    }

    static Future<Reply> sendAndRead(HttpClientRequest request, Buffer body) {
        return request.send(body)
                .compose(response ->
                        response.body().map(bytes -> new Reply(response.statusCode(), response.headers(), bytes)));
    }
}
