package io.parley.acceptance.auth;

import static io.parley.testing.JsonNodes.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.TestReply;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The stack's Keycloak, as its administrator and its users reach it. */
public final class TestKeycloakAdmin {
    private static final Duration TOKEN_REUSE = Duration.ofSeconds(30);

    private static String adminToken;
    private static Instant adminTokenAt = Instant.EPOCH;

    private TestKeycloakAdmin() {}

    public static String realmUrl() {
        return TestStack.urlOf("keycloak") + "/realms/parley";
    }

    public static TestReply tokens(Map<String, String> form) {
        return tokens(realmUrl(), form);
    }

    /** Gives Keycloak's id of the new user or client. */
    public static String create(String collection, JsonNode body) {
        String location = admin("POST", collection, body).expect(201).header("Location");
        return location.substring(location.lastIndexOf('/') + 1);
    }

    public static void update(String path, JsonNode changes) {
        admin("PUT", path, changes).expect(204);
    }

    public static void setEnabled(String path, boolean enabled) {
        update(path, json("{'enabled': ?}", enabled));
    }

    public static String subjectOf(String login) {
        return admin("GET", "/users?exact=true&username=" + login, null)
                .json()
                .at("/0/id")
                .asText();
    }

    public static void makeAdmin(String login) {
        admin(
                        "POST",
                        "/users/" + subjectOf(login) + "/role-mappings/realm",
                        json(
                                "[?]",
                                admin("GET", "/roles/integration-admin", null).json()))
                .expect(204);
    }

    /** The tests sign in hundreds of times, and Keycloak's own hash is meant to be slow. */
    public static void hashPasswordsCheaply() {
        JsonNode policy = json("{'passwordPolicy': 'hashAlgorithm(pbkdf2-sha256) and hashIterations(1000)'}");
        List.of("/master", "/parley")
                .forEach(realm -> onRealms("PUT", realm, policy).expect(204));
    }

    public static void delete(String path) {
        admin("DELETE", path, null).expect(204);
    }

    public static TestReply admin(String method, String path, JsonNode body) {
        return onRealms(method, "/parley" + path, body);
    }

    static TestReply onRealms(String method, String path, JsonNode body) {
        RequestSpecification request = RestAssured.given().header("Authorization", "Bearer " + adminToken());
        if (body != null) {
            request.contentType("application/json; charset=UTF-8").body(body.toString());
        }
        return new TestReply(request.request(method, TestStack.urlOf("keycloak") + "/admin/realms" + path));
    }

    /** A JWT of the master realm. */
    public static synchronized String adminToken() {
        if (adminTokenAt.plus(TOKEN_REUSE).isBefore(Instant.now())) {
            adminTokenAt = Instant.now();
            Map<String, String> form = Map.of(
                    "grant_type", "password",
                    "client_id", "admin-cli",
                    "username", "admin",
                    "password", TestStack.secret("keycloak.admin.password"));
            adminToken = accessToken(tokens(TestStack.urlOf("keycloak") + "/realms/master", form));
        }
        return adminToken;
    }

    public static String accessToken(TestReply granted) {
        return granted.expect(200).json().path("access_token").textValue();
    }

    public static String uniqueName(String prefix) {
        return prefix + UUID.randomUUID().toString().substring(0, 8);
    }

    static TestReply tokens(String realmUrl, Map<String, String> form) {
        return new TestReply(RestAssured.given().formParams(form).post(realmUrl + "/protocol/openid-connect/token"));
    }
}
