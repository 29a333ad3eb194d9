package io.parley.acceptance.support;

import static io.parley.testing.JsonNodes.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Client;
import io.parley.testing.TestReply;
import io.restassured.RestAssured;
import java.util.List;
import java.util.UUID;

/** More tokens for users and apps that exist, from the route that the launcher uses, without the cost of starting it. */
public final class TestTokens {
    private TestTokens() {}

    static String issue(String clientId, List<String> usernames, List<String> scopes) {
        JsonNode request = json("{'client_id': ?, 'usernames': ?, 'scopes': ?}", clientId, usernames, scopes);
        return ask("auth", "/internal/tokens", request)
                .expect(200)
                .json()
                .at("/tokens/0")
                .textValue();
    }

    /** What the gateway would send a service for this client. */
    public static String internalTokenOf(Client client) {
        return trade("auth", client).expect(200).json().get("jwt").textValue();
    }

    /** Asks one replica of {@code auth} for an internal token, as the gateway does when it has none cached. */
    public static TestReply trade(String replica, Client client) {
        return ask(replica, "/internal/passes", json("{'bearer_token': ?}", client.token()));
    }

    /** Calls an internal route, as another service would. */
    public static TestReply ask(String replica, String path, JsonNode request) {
        return new TestReply(RestAssured.given()
                .header("X-Parley-Service-Key", TestStack.secret("service.key"))
                .contentType("application/json")
                .body(request.toString())
                .post(TestStack.urlOf(replica) + path));
    }

    static String uniqueName(String prefix) {
        return prefix + UUID.randomUUID().toString().substring(0, 8);
    }
}
