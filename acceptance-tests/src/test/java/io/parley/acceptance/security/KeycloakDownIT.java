package io.parley.acceptance.security;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.auth.Person;
import io.parley.acceptance.auth.Registration;
import io.parley.acceptance.auth.TestKeycloakAdmin;
import io.parley.acceptance.support.TestStack;
import io.parley.acceptance.support.TestTokens;
import io.parley.testing.Client;
import io.parley.testing.Database;
import io.parley.testing.Eventually;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** Frozen is worse than dead: nothing refuses the connection. */
@Isolated
class KeycloakDownIT {
    private static final Duration PROMPTLY = Duration.ofSeconds(7);

    private final Database auth = new Database("auth");

    @Test
    void issuedTokensWorkAndSignInIsRefusedPromptly() {
        Person pat = Person.create();
        Registration app = Registration.create();
        Client apiToken = app.apiToken(pat, "basic");
        // Parley sees no token of this user's or this app's until Keycloak is down.
        Person newcomer = Person.create();
        Registration newApp = Registration.create();
        List<Client> tokens = List.of(apiToken, newApp.jwt(newcomer, "basic"), newApp.appJwt());
        Eventually.holds(() -> assertThat(auth.column(
                        "select 1 from account, app where subject = ? and client_id = ?",
                        newcomer.subject(),
                        newApp.clientId()))
                .hasSize(1));

        User leaver = User.create();

        TestStack.frozen("keycloak", () -> {
            leaver.delete("/users/me?confirm=" + leaver.name()).expect(202);
            assertRefusedPromptly(() -> Registration.accessToken(app.passwordForm(pat, "basic")));
            assertRefusedPromptly(() -> Client.anonymous().get("/oauth/authenticate?client_id=" + app.clientId()));
            assertRefusedPromptly(() -> Client.anonymous().get("/oauth/logout?client_id=" + app.clientId()));
            for (Client token : tokens) {
                token.get("/token").expect(200);
                TestStack.replicasOf("auth")
                        .forEach(replica -> TestTokens.trade(replica, token).expect(200));
            }
            assertStoredKeysAreUsed(tokens.get(1));
        });

        Eventually.holds(() -> app.apiToken(pat, "basic").get("/token").expect(200));
        Eventually.holds(() -> assertThat(
                        TestKeycloakAdmin.admin("GET", "/users?exact=true&username=" + leaver.name(), null)
                                .expect(200)
                                .json())
                .isEmpty());
    }

    /** A key that is only in the database is, to a running replica, what every key is to one that has just started. */
    private void assertStoredKeysAreUsed(Client jwt) {
        String stored = auth.column("select key_set from realm_keys").get(0);
        assertThat(stored).contains(Jwt.part(jwt.token(), 0).get("kid").textValue());

        JsonNode keys = JsonNodes.parse(stored);
        keys.withArrayProperty("keys").add(Jwt.publicJwk("stored", Jwt.STRANGER));
        auth.column("update realm_keys set key_set = ?, asked_at = now() returning 1", keys.toString());
        try {
            Client signed = new Client(new Jwt("stored", Jwt.part(jwt.token(), 1)).signedBy(Jwt.STRANGER.getPrivate()));
            TestStack.replicasOf("auth")
                    .forEach(replica -> TestTokens.trade(replica, signed).expect(200));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        } finally {
            auth.column("update realm_keys set key_set = ?, asked_at = now() returning 1", stored);
        }
    }

    private static void assertRefusedPromptly(Supplier<TestReply> signIn) {
        Instant start = Instant.now();
        TestReply reply = signIn.get();

        assertThat(Duration.between(start, Instant.now())).isLessThan(PROMPTLY);
        assertThat(reply.expect(503).json().get("error").textValue()).isEqualTo("temporarily_unavailable");
        assertThat(reply.header("Retry-After")).isNotNull();
    }
}
