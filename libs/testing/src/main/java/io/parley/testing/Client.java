package io.parley.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.net.URLEncoder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Calls the {@link TestTarget} with one token, or with none. Paths are sent as written, so they must be URL-encoded already. */
public class Client {
    private final @Nullable String token;

    public Client(@Nullable String token) {
        this.token = token;
    }

    public static Client anonymous() {
        return new Client(null);
    }

    public @Nullable String token() {
        return token;
    }

    /** For a request that the shorthands below cannot make. */
    public RequestSpecification request() {
        TestTarget target = TestTarget.current();
        RequestSpecification request = RestAssured.given()
                .baseUri(target.url())
                .urlEncodingEnabled(false)
                .redirects()
                .follow(false);
        return Optional.ofNullable(token)
                .or(target::anonymousToken)
                .map(bearer -> request.header("Authorization", "Bearer " + bearer))
                .orElse(request);
    }

    public TestReply get(String path) {
        return call("GET", path, null);
    }

    public TestReply post(String path) {
        return call("POST", path, null);
    }

    public TestReply post(String path, JsonNode body) {
        return call("POST", path, body);
    }

    public TestReply postWithKey(String idempotencyKey, String path, JsonNode body) {
        return new TestReply(withBody(request(), body)
                .header("Idempotency-Key", idempotencyKey)
                .post(path));
    }

    public TestReply put(String path, JsonNode body) {
        return call("PUT", path, body);
    }

    public TestReply delete(String path) {
        return call("DELETE", path, null);
    }

    public TestReply call(String method, String path, @Nullable JsonNode body) {
        return new TestReply((body == null ? request() : withBody(request(), body)).request(method, path));
    }

    public static String encode(String value) {
        return URLEncoder.encode(value, UTF_8);
    }

    private static RequestSpecification withBody(RequestSpecification request, JsonNode body) {
        return request.contentType("application/json; charset=UTF-8")
                .body(body.toString().getBytes(UTF_8));
    }
}
