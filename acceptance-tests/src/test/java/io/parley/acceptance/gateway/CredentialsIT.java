package io.parley.acceptance.gateway;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.TestStack;
import io.parley.acceptance.support.TestTokens;
import io.parley.testing.Client;
import io.parley.testing.Parallel;
import io.parley.testing.RawHttp;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class CredentialsIT {
    private final User alice = User.create();
    private final Client stranger = Client.anonymous();

    @Test
    void aTokenMayComeInTheHeaderTheQueryOrAForm() throws IOException {
        TestChannel channel = alice.openChannel();

        RawHttp.once("GET /users/me", "authorization: bEARER " + alice.token()).expect(200);
        stranger.get("/users/me?access_token=" + alice.token()).expect(200);
        new TestReply(stranger.request()
                        .formParams("access_token", alice.token(), "text", "hi")
                        .post(channel.messages()))
                .expect(200);
        new TestReply(stranger.request()
                        .multiPart("access_token", alice.token())
                        .post(channel.path() + "/subscribe"))
                .expect(200);
    }

    @Test
    void aMissingOrForgedTokenGetsTheEnvelope() {
        TestReply missing = stranger.get("/users/me");

        missing.refused(401, "token-required");
        assertThat(missing.header("WWW-Authenticate")).startsWith("Bearer");
        new Client(alice.token() + "x").get("/users/me").refused(401, "invalid-token");
        new Client("eyJhbGciOiJub25lIn0.eyJzdWIiOiIxIn0.").get("/config").refused(401, "invalid-token");
        stranger.get("/users/me?access_token=%00%C3%A9").expect(401);
    }

    @Test
    void aSemicolonBringsNoToken() {
        stranger.get("/users/me?a=1;access_token=" + alice.token()).refused(401, "token-required");
    }

    @Test
    void scopesAreListedWithoutSpaces() {
        assertThat(alice.withScopes("messages", "follow").get("/users/me").header("X-OAuth-Scopes"))
                .isEqualTo("basic,follow,messages");
        assertThat(stranger.get("/config").header("X-OAuth-Scopes")).isNull();
    }

    @Test
    void aRevokedTokenIsRefusedAtOnceAndOthersAreNot() {
        User revoked = alice.withScopes("messages");
        revoked.get("/channels").expect(200);

        revoked.delete("/token").expect(200);

        revoked.get("/channels").expect(401);
        alice.get("/channels").expect(200);
    }

    /** The test plays the other replica. It waits for less time than an internal token is cached, so only the event can end it. */
    @Test
    void aRevocationThroughAnotherReplicaArrivesByKafka() {
        User revoked = alice.withScopes("messages");
        revoked.get("/channels").expect(200);
        TestReply internalToken = new TestReply(stranger.request()
                .baseUri(TestStack.urlOf("auth"))
                .header("X-Parley-Service-Key", TestStack.secret("service.key"))
                .contentType("application/json")
                .body(json("{'bearer_token': ?}", revoked.token()).toString())
                .post("/internal/passes"));
        Client replica = new Client(internalToken.expect(200).json().get("jwt").textValue());

        new TestReply(replica.request().baseUri(TestStack.urlOf("auth")).delete("/token")).expect(200);

        await().atMost(Duration.ofSeconds(
                        internalToken.json().get("reusable_seconds").intValue() / 2))
                .untilAsserted(() -> revoked.get("/channels").expect(401));
    }

    @Test
    void authExtendsOnlyTheInternalTokensOfTokensThatStillWork() {
        User revoked = alice.withScopes("messages");
        JsonNode working = TestTokens.trade("auth", alice).expect(200).json();
        JsonNode ended = TestTokens.trade("auth", revoked).expect(200).json();
        revoked.delete("/token").expect(200);

        JsonNode asked = json("{'token_ids': [?, ?, 'unknown']}", working.get("token_id"), ended.get("token_id"));
        TestReply extended =
                TestTokens.ask("auth", "/internal/passes/extend", asked).expect(200);

        assertThat(extended.json().get("passes")).containsExactly(working);
    }

    @Test
    void firstRequestsThatComeTogetherAreAllAnswered() {
        User fresh = alice.withScopes("messages");

        assertThat(Parallel.run(16, request -> fresh.get("/users/me").id())).containsOnly(alice.id());
    }

    @Test
    void signingInIgnoresAStaleBearerHeader() {
        TestReply reply = new TestReply(new Client("stale")
                .request()
                .formParams("grant_type", "magic", "client_id", "any")
                .post("/oauth/access_token"));

        assertThat(reply.expect(400).json().path("error").asText()).isEqualTo("unsupported_grant_type");
    }

    @Test
    void anAppMayNameItselfWithBasicCredentials() {
        TestReply named = new TestReply(stranger.request()
                .auth()
                .preemptive()
                .basic("any", "secret")
                .formParam("grant_type", "magic")
                .post("/oauth/access_token"));
        TestReply unnamed = new TestReply(
                stranger.request().formParam("grant_type", "magic").post("/oauth/access_token"));

        assertThat(named.json().path("error").asText()).isEqualTo("unsupported_grant_type");
        assertThat(unnamed.json().path("error_description").asText()).contains("client_id");
    }
}
