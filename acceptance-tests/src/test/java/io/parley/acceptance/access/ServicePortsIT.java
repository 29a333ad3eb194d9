package io.parley.acceptance.access;

import static io.parley.acceptance.support.Json.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.Reply;
import io.parley.acceptance.support.Stack;
import io.parley.acceptance.support.User;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A request that goes round the gateway gets nowhere without a token that {@code auth} signed. */
class ServicePortsIT {
    private static final Map<String, String> ROUTES = Map.of(
            "auth", "/users/1",
            "channels", "/channels",
            "messages", "/config",
            "markers", "/markers",
            "streaming", "/channels/1/typing");

    static Stream<String> services() {
        return ROUTES.keySet().stream().sorted();
    }

    @ParameterizedTest
    @MethodSource("services")
    void onlyASignedTokenGetsIn(String service) throws GeneralSecurityException {
        String url = Stack.urlOf(service) + ROUTES.get(service);
        PrivateKey ours = signingKey();
        PrivateKey theirs =
                KeyPairGenerator.getInstance("RSA").generateKeyPair().getPrivate();

        new Reply(RestAssured.given().header("X-User-Id", "1").get(url)).refused(401, "token-required");
        new Reply(bearer(User.create().token()).get(url)).refused(401, "invalid-token");
        new Reply(bearer(pass(theirs, Duration.ofMinutes(1))).get(url)).refused(401, "invalid-token");
        new Reply(bearer(pass(ours, Duration.ofMinutes(-1))).get(url)).refused(401, "token-expired");
        assertThat(bearer(pass(ours, Duration.ofMinutes(1))).get(url).statusCode())
                .isNotEqualTo(401);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/internal/access",
                "//internal/access",
                "/config/../internal/access",
                "/%69nternal/access",
                "/internal;a/access"
            })
    void aSignedTokenIsNotEnoughForAnInternalRoute(String path) throws GeneralSecurityException {
        PrivateKey ours = signingKey();

        Reply reply = new Reply(bearer(pass(ours, Duration.ofMinutes(1)))
                .urlEncodingEnabled(false)
                .header("X-Parley-Service-Key", "guess")
                .contentType("application/json")
                .body("{\"id\": 1}")
                .post(Stack.urlOf("messages") + path));

        reply.refused(401, "not-authorized", "service key");
    }

    private static PrivateKey signingKey() throws GeneralSecurityException {
        byte[] encoded = Base64.getDecoder().decode(Stack.secret("jwt.private.key"));
        return KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(encoded));
    }

    private static RequestSpecification bearer(String token) {
        return RestAssured.given().header("Authorization", "Bearer " + token);
    }

    private static String pass(PrivateKey key, Duration remaining) throws GeneralSecurityException {
        long expiry = Instant.now().plus(remaining).getEpochSecond();
        JsonNode claims = json("""
                {'iss': 'parley-auth', 'aud': 'parley-services', 'sub': '1', 'iat': ?, 'exp': ?, 'token_id': 't', 'client_id': 'c',
                 'client_name': 'c', 'client_link': '', 'user_id': '1', 'scope': 'basic'}""", expiry - 300, expiry);
        String signed = encode(json("{'alg': 'RS256', 'typ': 'JWT'}").toString().getBytes(UTF_8)) + "."
                + encode(claims.toString().getBytes(UTF_8));
        Signature signer = Signature.getInstance("SHA256withRSA");
        signer.initSign(key);
        signer.update(signed.getBytes(UTF_8));
        return signed + "." + encode(signer.sign());
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
