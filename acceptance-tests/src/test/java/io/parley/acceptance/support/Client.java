package io.parley.acceptance.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.net.URLEncoder;

/** Calls the gateway with one token, or with none. Paths are sent as written, so they must be URL-encoded already. */
public class Client {
    private final String token;

    public Client(String token) {
        this.token = token;
    }

    public static Client anonymous() {
        return new Client(null);
    }

    public String token() {
        return token;
    }

    /** For a request that the shorthands below cannot make. */
    public RequestSpecification request() {
        RequestSpecification request = RestAssured.given()
                .baseUri(TestStack.url())
                .urlEncodingEnabled(false)
                .redirects()
                .follow(false);
        return token == null ? request : request.header("Authorization", "Bearer " + token);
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

    public TestReply call(String method, String path, JsonNode body) {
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
