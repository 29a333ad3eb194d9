package io.parley.acceptance.auth;

import static io.parley.testing.JsonNodes.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.acceptance.support.LiveStream;
import io.parley.acceptance.support.MostlyWaits;
import io.parley.acceptance.support.TestStack;
import io.parley.acceptance.support.TestTokens;
import io.parley.testing.Client;
import io.parley.testing.Database;
import io.parley.testing.Events;
import io.parley.testing.Eventually;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestApp;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@MostlyWaits
class TokensIT {
    private static final Person PAT = Person.create();
    private static final Registration APP = Registration.create();

    @Test
    void keycloaksOwnJwtsAreAccepted() {
        JsonNode ofUser = APP.jwt(PAT, "openid messages").get("/token").data();
        JsonNode ofApp = APP.appJwt().get("/token").data();

        assertThat(ofUser.at("/user/username").textValue()).isEqualTo(PAT.login());
        assertThat(ofUser.get("scopes")).isEqualTo(json("['basic', 'messages']"));
        assertThat(ofApp.get("client_id").textValue()).isEqualTo(APP.clientId());
        assertThat(ofApp.has("user")).isFalse();
    }

    @Test
    void aUserTokenShowsItsLimitsAndStorage() {
        User alice = User.create();
        TestApp app = TestApp.create();
        TestUpload.of(alice, "a.txt", "text/plain", new byte[1_000]);
        JsonNode limits = json("{'following': 5000, 'max_file_size': 104857600}");
        JsonNode storage = json("{'available': 10737417240, 'used': 1000}");

        JsonNode reader = alice.grant(app, "basic").get("/token").data();
        JsonNode issued =
                Registration.accessToken(APP.passwordForm(PAT, "files")).json().get("token");

        assertThat(List.of(reader, issued, app.get("/apps/me/tokens").data().get(0)))
                .allMatch(token -> limits.equals(token.get("limits")));
        assertThat(issued.at("/storage/available").longValue()).isEqualTo(10L << 30);
        assertThat(reader.has("storage") || app.get("/token").data().has("limits"))
                .isFalse();
        assertThat(alice.get("/v1/token").data().at("/storage/total").longValue())
                .isEqualTo(10L << 30);
        assertThat(alice.get("/token").data().get("storage")).isEqualTo(storage);
        assertThat(alice.delete("/token").data().get("storage")).isEqualTo(storage);
    }

    @Test
    void nothingElseIsAccepted() {
        JsonNode granted = TestKeycloakAdmin.tokens(APP.passwordForm(PAT, "openid"))
                .expect(200)
                .json();
        String[] parts = granted.get("access_token").textValue().split("\\.", -1);
        ObjectNode claims =
                (ObjectNode) JsonNodes.parse(new String(Base64.getUrlDecoder().decode(parts[1]), UTF_8));
        String widened = base64(claims.put("scope", "messages"));
        String ownClients = TestKeycloakAdmin.accessToken(TestKeycloakAdmin.tokens(Map.of(
                "grant_type", "client_credentials",
                "client_id", "parley-auth",
                "client_secret", TestStack.secret("keycloak.client.secret"))));

        List.of(
                        parts[0] + "." + widened + "." + parts[2],
                        base64(json("{'alg': 'none'}")) + "." + widened + ".",
                        granted.get("id_token").textValue(),
                        granted.get("refresh_token").textValue(),
                        TestKeycloakAdmin.adminToken(),
                        ownClients,
                        "parley_" + "0".repeat(64),
                        "a.b.c")
                .forEach(token -> new Client(token).get("/users/me").refused(401, "invalid-token"));
    }

    @Test
    void aJwtExpiresAndTheApiTokenTradedForOneDoesNot() {
        Registration hasty = Registration.with(json("{'attributes': {'access.token.lifespan': '5'}}"));
        Client apiToken = hasty.apiToken(PAT, "basic");
        Client jwt = hasty.jwt(PAT, "basic");
        jwt.get("/users/me").expect(200);

        Eventually.holds(() -> jwt.get("/users/me").refused(401, "token-expired"));

        apiToken.get("/token").expect(200);
    }

    /** By this answer, {@code streaming} ends a stream when its JWT expires. */
    @Test
    void streamsAreToldWhenAJwtExpires() {
        Client jwt = APP.jwt(PAT, "basic");
        JsonNode claims = JsonNodes.parse(
                new String(Base64.getUrlDecoder().decode(jwt.token().split("\\.", -1)[1]), UTF_8));
        String tokenId =
                TestTokens.trade("auth", jwt).expect(200).json().get("token_id").textValue();

        JsonNode working = TestTokens.ask("auth", "/internal/passes/working", json("{'token_ids': [?]}", tokenId))
                .expect(200)
                .json();

        assertThat(Instant.parse(working.at("/tokens/0/expires_at").asText()))
                .isEqualTo(Instant.ofEpochSecond(claims.get("exp").longValue()));
        try (LiveStream stream = new LiveStream(jwt)) {
            assertThat(stream.connectionId()).isNotEmpty();
        }
    }

    @Test
    void deletingATokenEndsThatOneAlone() {
        Client kept = APP.apiToken(PAT, "basic");

        for (Client token : List.of(APP.apiToken(PAT, "basic"), APP.jwt(PAT, "basic"), APP.appToken(), APP.appJwt())) {
            assertThat(token.delete("/token").data().get("client_id").textValue())
                    .isEqualTo(APP.clientId());

            token.get("/token").refused(401, "not-authorized", "revoked");
            Eventually.holds(() -> token.get("/users/" + PAT.handle()).refused(401, "not-authorized"));
        }
        kept.get("/token").expect(200);
    }

    @Test
    void aTokenIsStoredOnlyAsAHash() {
        String secret = User.create().token().substring("parley_".length());

        assertThat(new Database("auth").column("select id from token where strpos(token::text, ?) > 0", secret))
                .isEmpty();
    }

    @Test
    void anAppListsItsUsersInTheOrderTheyCame() {
        TestApp app = TestApp.create();
        List<User> users = User.create(3);
        users.forEach(user -> user.grant(app, "stream"));
        users.get(0).grant(app, "messages");

        TestReply oldest = app.get("/apps/me/tokens?count=-2");
        TestReply rest = app.get(
                "/apps/me/tokens?since_id=" + oldest.meta().get("max_id").textValue());

        assertThat(oldest.data().findValues("username"))
                .map(JsonNode::textValue)
                .containsExactly(users.get(1).name(), users.get(0).name());
        assertThat(oldest.data().at("/1/scopes")).isEqualTo(json("['basic', 'stream', 'messages']"));
        assertThat(oldest.meta().get("more").booleanValue()).isTrue();
        assertThat(rest.data().findValues("username"))
                .map(JsonNode::textValue)
                .containsExactly(users.get(2).name());
        assertThat(app.get("/apps/me/tokens/user_ids").data())
                .map(JsonNode::textValue)
                .containsExactlyInAnyOrderElementsOf(
                        users.stream().map(User::id).toList());
        users.get(0).get("/apps/me/tokens").refused(403, "wrong-token-kind");
    }

    @Test
    void aGrantEndsWithItsLastToken() {
        TestApp app = TestApp.create();
        User alice = User.create();
        TestChannel channel = alice.openChannel();
        User wide = alice.grant(app, "messages");
        User narrow = alice.grant(app, "basic");
        app.get(channel.path()).expect(200);

        wide.delete("/token").expect(200);
        app.get(channel.path()).expect(403);
        assertThat(app.get("/apps/me/tokens/user_ids").data()).hasSize(1);

        narrow.delete("/token").expect(200);
        assertThat(app.get("/apps/me/tokens/user_ids").data()).isEmpty();
        assertThat(Events.await("parley.tokens", alice.id(), 6))
                .filteredOn(event -> event.at("/data/client_id").asText().equals(app.clientId()))
                .map(event -> event.at("/data/scopes").isArray()
                        ? event.at("/data/scopes").toString()
                        : "revoked")
                .containsExactly("[\"basic\",\"messages\"]", "revoked", "[\"basic\"]", "revoked", "[]");
    }

    private static String base64(JsonNode json) {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(json.toString().getBytes(UTF_8));
    }
}
