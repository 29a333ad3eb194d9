package io.parley.peers;

import io.parley.api.envelope.ErrorEnvelope;
import io.parley.api.internal.Endpoint;
import io.parley.api.json.Json;
import io.parley.api.request.Query;
import io.parley.errors.ApiException;
import io.parley.errors.Problem;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.time.Duration;
import org.jboss.logging.Logger;

/** One other service. When it is out of reach, a call fails with a 503; when it refuses, with its refusal. */
public final class Peer {
    private static final Logger LOG = Logger.getLogger(Peer.class);
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(2);
    private static final Duration ANSWER_TIMEOUT = Duration.ofSeconds(20);

    private final String name;
    private final URI address;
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

    Peer(String name, URI address, HttpClient http, String serviceKey) {
        this.name = name;
        this.address = address;
        this.http = http;
        this.serviceKey = serviceKey;
    }

    public <Q, A> Uni<A> ask(Endpoint<Q, A> endpoint, Q question) {
        return ask(endpoint, question, HttpHeaders.headers());
    }

    /** Asks on behalf of the caller whose pass this is. */
    public <Q, A> Uni<A> askAs(String pass, Endpoint<Q, A> endpoint, Q question) {
        return ask(endpoint, question, headersOf(pass));
    }

    /** Asks on behalf of a caller, with their query, for a reply that goes back to them as it is. */
    public Uni<Reply> relayAs(String pass, String path, Query query, Object question) {
        return post(path + query.encoded(), question, headersOf(pass));
    }

    /** Any call, answered with any status. */
    public Uni<Reply> send(HttpMethod method, String uri, MultiMap headers, Buffer body) {
        RequestOptions options = new RequestOptions()
                .setMethod(method)
                .setSsl("https".equals(address.getScheme()))
                .setHost(address.getHost())
                .setPort(address.getPort())
                .setURI(uri)
                .setHeaders(headers)
                .setConnectTimeout(CONNECT_TIMEOUT.toMillis())
                .setIdleTimeout(ANSWER_TIMEOUT.toMillis());
        return Uni.createFrom()
                .deferred(() -> UniHelper.toUni(http.request(options).compose(request -> exchange(request, body))))
                .onFailure()
                .transform(this::unavailable);
    }

    public URI address() {
        return address;
    }

    public static MultiMap headersOf(String pass) {
        return HttpHeaders.headers().add(HttpHeaders.AUTHORIZATION, "Bearer " + pass);
    }

    public ApiException unavailable(Throwable cause) {
        LOG.warnf("Cannot reach %s: %s", name, cause.getClass().getSimpleName());
        return Problem.UNAVAILABLE.because("The " + name + " service cannot be reached. Try again shortly.", cause);
    }

    private <Q, A> Uni<A> ask(Endpoint<Q, A> endpoint, Q question, MultiMap headers) {
        return post(endpoint.path(), question, headers).map(reply -> reply.as(endpoint.answer()));
    }

    private Uni<Reply> post(String uri, Object question, MultiMap headers) {
        headers.add(Endpoint.SERVICE_KEY_HEADER, serviceKey).add(HttpHeaders.CONTENT_TYPE, "application/json");
        return send(HttpMethod.POST, uri, headers, Buffer.buffer(Json.bytes(question)));
    }

    private static Future<Reply> exchange(HttpClientRequest request, Buffer body) {
        return request.send(body)
                .compose(response ->
                        response.body().map(bytes -> new Reply(response.statusCode(), response.headers(), bytes)));
    }
}
