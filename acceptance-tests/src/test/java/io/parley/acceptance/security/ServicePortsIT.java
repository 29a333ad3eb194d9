package io.parley.acceptance.security;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.TestStack;
import io.parley.acceptance.support.TestTokens;
import io.parley.testing.Client;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A request that goes round the gateway gets nowhere without an internal token that {@code auth} signed. */
class ServicePortsIT {
    private static final Map<String, String> ROUTES = Map.of(
            "auth",
            "/users/me/export",
            "channels",
            "/users/me/export/channels",
            "messages",
            "/users/me/export/messages",
            "markers",
            "/users/me/export/markers",
            "posts",
            "/users/me/export/posts",
            "files",
            "/users/me/export/files",
            "streaming",
            "/users/me/export/streams",
            "notifications",
            "/tracks");

    private static final User ALICE = User.create();

    private final String internalToken = TestTokens.internalTokenOf(ALICE);

    static Stream<String> services() {
        return ROUTES.keySet().stream().sorted();
    }

    @ParameterizedTest
    @MethodSource("services")
    void onlyARightlySignedInternalTokenGetsIn(String service) throws GeneralSecurityException {
        String url = TestStack.urlOf(service) + ROUTES.get(service);
        KeyPair ours = signingKey();
        Jwt copy = new Jwt("any", Jwt.part(internalToken, 1));
        Jwt expired = copy.with("iat", Instant.now().getEpochSecond() - 360)
                .with("exp", Instant.now().getEpochSecond() - 60);

        get(url, copy.signedBy(ours.getPrivate())).expect(200);
        get(url, expired.signedBy(ours.getPrivate())).refused(401, "token-expired");
        get(url, ALICE.token()).refused(401, "invalid-token");
        new TestReply(RestAssured.given().header("X-User-Id", ALICE.id()).get(url)).refused(401, "token-required");
        assertThat(copy.spoiled(ours))
                .allSatisfy((fault, token) -> get(url, token).refused(401, "invalid-token"));
    }

    @Test
    void anInternalTokenIsNoCredentialAtTheGateway() {
        new Client(internalToken).get("/users/me").refused(401, "invalid-token");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/internal/access",
                "//internal/access",
                "/config/../internal/access",
                "/config/%2e%2e/internal/access",
                "/./internal/access",
                "/%69nternal/access",
                "/internal;a/access"
            })
    void anInternalTokenIsNotEnoughForAnInternalRoute(String path) {
        TestReply reply = new TestReply(bearer(internalToken)
                .urlEncodingEnabled(false)
                .header("X-Parley-Service-Key", "guess")
                .contentType("application/json")
                .body("{\"id\": 1}")
                .post(TestStack.urlOf("messages") + path));

        reply.refused(401, "not-authorized", "service key");
    }

    private static TestReply get(String url, String token) {
        return new TestReply(bearer(token).get(url));
    }

    private static RequestSpecification bearer(String token) {
        return RestAssured.given().header("Authorization", "Bearer " + token);
    }

    private static KeyPair signingKey() throws GeneralSecurityException {
        KeyFactory rsa = KeyFactory.getInstance("RSA");
        return new KeyPair(
                rsa.generatePublic(
                        new X509EncodedKeySpec(Base64.getDecoder().decode(TestStack.secret("jwt.public.key")))),
                rsa.generatePrivate(
                        new PKCS8EncodedKeySpec(Base64.getDecoder().decode(TestStack.secret("jwt.private.key")))));
    }
}
