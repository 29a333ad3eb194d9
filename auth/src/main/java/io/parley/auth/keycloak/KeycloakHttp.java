package io.parley.auth.keycloak;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.parley.api.json.Json;
import io.parley.auth.Urls;
import io.parley.clients.CircuitBreaker;
import io.parley.errors.ErrorCode;
import io.parley.runtime.TickTimer;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.function.Function;

/** HTTP to Keycloak. Whatever keeps it from answering is a 503, which for a frozen one comes in five seconds. */
@Singleton
final class KeycloakHttp {
    private static final int TIMEOUT_SECONDS = 15;
    private static final int MAX_CONNECTIONS = 32;
    private static final int MAX_WAITING_CALLS = 1_024;

    /** The body is missing if it was not JSON. */
    record Reply(int status, JsonNode body) {
        JsonNode ok() {
            if (status != 200 || body.isMissingNode()) {
                throw ErrorCode.UNAVAILABLE.exception(
                        "Keycloak answered with status " + status + ". Try again shortly.");
            }
            return body;
        }
    }

    private final HttpClient http;
    private final CircuitBreaker breaker;

    KeycloakHttp(Vertx vertx, Realm realm) {
        http = vertx.createHttpClient(
                new HttpClientOptions(),
                new PoolOptions().setHttp1MaxSize(MAX_CONNECTIONS).setMaxWaitQueueSize(MAX_WAITING_CALLS));
        breaker = new CircuitBreaker(vertx, TickTimer.HALF_SECONDS, URI.create(realm.keysEndpoint()));
    }

    Uni<Reply> get(String url) {
        return send(request(HttpMethod.GET, url), HttpClientRequest::send);
    }

    Uni<Reply> call(HttpMethod method, String url, String bearerToken) {
        return send(request(method, url).putHeader("Authorization", "Bearer " + bearerToken), HttpClientRequest::send);
    }

    Uni<Reply> postJson(String url, String bearerToken, Object body) {
        return send(
                request(HttpMethod.POST, url)
                        .putHeader("Authorization", "Bearer " + bearerToken)
                        .putHeader("Content-Type", "application/json"),
                request -> request.send(Buffer.buffer(Json.bytes(body))));
    }

    Uni<Reply> post(String url, Map<String, String> form) {
        return send(
                request(HttpMethod.POST, url).putHeader("Content-Type", "application/x-www-form-urlencoded"),
                request -> request.send(Urls.encode(form)));
    }

    private Uni<Reply> send(RequestOptions options, Function<HttpClientRequest, Future<HttpClientResponse>> send) {
        return Uni.createFrom()
                .<Reply>emitter(result -> breaker.call(
                                http,
                                options,
                                TIMEOUT_SECONDS,
                                request -> send.apply(request).compose(KeycloakHttp::read))
                        .onComplete(result::complete, result::fail))
                .onFailure()
                .transform(cause ->
                        ErrorCode.UNAVAILABLE.exception("Keycloak cannot be reached. Try again shortly.", cause));
    }

    private static RequestOptions request(HttpMethod method, String url) {
        return new RequestOptions().setMethod(method).setAbsoluteURI(url).putHeader("Accept", "application/json");
    }

    private static Future<Reply> read(HttpClientResponse response) {
        return response.body().map(body -> new Reply(response.statusCode(), parse(body)));
    }

    private static JsonNode parse(Buffer body) {
        try {
            return Json.MAPPER.readTree(body.getBytes());
        } catch (IOException notJson) {
            return MissingNode.getInstance();
        }
    }
}
