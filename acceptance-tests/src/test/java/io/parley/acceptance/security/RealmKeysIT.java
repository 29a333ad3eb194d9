package io.parley.acceptance.security;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.auth.Person;
import io.parley.acceptance.auth.Registration;
import io.parley.acceptance.auth.TestKeycloakAdmin;
import io.parley.acceptance.support.TestStack;
import io.parley.acceptance.support.TestTokens;
import io.parley.testing.Client;
import io.parley.testing.Eventually;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** Which Keycloak JWTs the gateway takes. The keys added here sign no other test's tokens. */
@Isolated
class RealmKeysIT {
    private static final Person PAT = Person.create();

    private final Set<String> addedKeys = new HashSet<>();

    @AfterEach
    void removeKeys() {
        List.copyOf(addedKeys).forEach(this::retire);
    }

    @Test
    void oneWrongThingSpoilsAToken() throws GeneralSecurityException {
        KeyPair key = Jwt.newKeyPair();
        String encoded = Base64.getEncoder().encodeToString(key.getPrivate().getEncoded());
        String provider = addKey("rsa", json("{'privateKey': [?], 'active': ['false']}", encoded));
        Jwt copy = new Jwt(
                keyIdOf(provider),
                Jwt.part(Registration.create().jwt(PAT, "basic").token(), 1));

        new Client(copy.signedBy(key.getPrivate())).get("/users/me").expect(200);
        assertThat(copy.spoiled(key))
                .allSatisfy((fault, token) -> new Client(token).get("/users/me").refused(401, "invalid-token"));
    }

    @Test
    void aNewKeyWorksAtOnceAndARetiredOneStops() {
        Registration app = Registration.with(json("{'attributes': {'access.token.signed.response.alg': 'ES384'}}"));
        String oldKey = addSigningKey(1);
        Client old = app.jwt(PAT, "basic");
        Client apiToken = app.apiToken(PAT, "basic");

        String newKey = addSigningKey(2);
        Client fresh = app.jwt(PAT, "basic");

        assertThat(Jwt.part(old.token(), 0).get("kid").textValue()).isEqualTo(keyIdOf(oldKey));
        assertThat(Jwt.part(fresh.token(), 0).get("kid").textValue()).isEqualTo(keyIdOf(newKey));
        fresh.get("/users/me").expect(200);
        old.get("/users/me").expect(200);

        retire(oldKey);

        for (String replica : TestStack.replicasOf("auth")) {
            Eventually.holds(() -> TestTokens.trade(replica, old).refused(401, "invalid-token"));
            TestTokens.trade(replica, fresh).expect(200);
        }
        apiToken.get("/users/me").expect(200);
    }

    private String addSigningKey(int priority) {
        return addKey("ecdsa-generated", json("{'ecdsaEllipticCurveKey': ['P-384'], 'priority': [?]}", "" + priority));
    }

    private String addKey(String kind, JsonNode config) {
        String provider = TestKeycloakAdmin.create(
                "/components",
                json(
                        "{'name': ?, 'providerId': ?, 'providerType': 'org.keycloak.keys.KeyProvider', 'config': ?}",
                        TestKeycloakAdmin.uniqueName("key-"),
                        kind,
                        config));
        addedKeys.add(provider);
        return provider;
    }

    private void retire(String provider) {
        TestKeycloakAdmin.delete("/components/" + provider);
        addedKeys.remove(provider);
    }

    private static String keyIdOf(String provider) {
        return TestKeycloakAdmin.admin("GET", "/keys", null)
                .json()
                .get("keys")
                .valueStream()
                .filter(key -> key.get("providerId").textValue().equals(provider))
                .findFirst()
                .orElseThrow()
                .get("kid")
                .textValue();
    }
}
