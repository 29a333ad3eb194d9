package io.parley.acceptance.support;

import static io.parley.acceptance.support.Json.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import java.util.List;
import java.util.UUID;

/** More tokens for users and apps that exist, from the route that the launcher uses, without the cost of starting it. */
final class Tokens {
    private Tokens() {}

    static String issue(String clientId, List<String> usernames, List<String> scopes) {
        JsonNode request = json("{'client_id': ?, 'usernames': ?, 'scopes': ?}", clientId, usernames, scopes);
        Reply reply = new Reply(RestAssured.given()
                .header("X-Parley-Service-Key", Stack.secret("service.key"))
                .contentType("application/json")
                .body(request.toString())
                .post(Stack.urlOf("auth") + "/internal/tokens"));
        return reply.expect(200).json().at("/tokens/0").textValue();
    }

    static String uniqueName(String prefix) {
        return prefix + UUID.randomUUID().toString().substring(0, 8);
    }
}
