package io.parley.acceptance.gateway;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Client;
import io.parley.testing.RawHttp;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepliesIT {
    private static final User ALICE = User.create();
    private static final Client STRANGER = Client.anonymous();

    @Test
    void headersKeepTheirCaseEvenForAClientThatOffersHttp2() throws IOException {
        try (RawHttp http = new RawHttp()) {
            http.sendHead(
                    "GET /users/me",
                    RawHttp.bearer(ALICE),
                    "Connection: Upgrade, HTTP2-Settings",
                    "Upgrade: h2c",
                    "HTTP2-Settings: AAMAAABk");

            assertThat(http.readHead())
                    .contains("HTTP/1.1 200 OK", "X-Content-Type-Options: nosniff")
                    .map(line -> line.split(":", -1)[0])
                    .contains("X-RateLimit-Limit", "X-RateLimit-Remaining", "X-RateLimit-Reset", "X-OAuth-Scopes");
        }
    }

    @Test
    void acceptChangesNothing() throws IOException {
        TestReply reply = RawHttp.once("GET /users/me", RawHttp.bearer(ALICE), "Accept: text/html, image/gif");

        assertThat(reply.id()).isEqualTo(ALICE.id());
        assertThat(reply.header("Content-Type")).startsWith("application/json");
    }

    @Test
    void aPreflightAllowsWhatItAsksFor() throws IOException {
        TestReply reply = RawHttp.once(
                "OPTIONS /stream/0/channels/1",
                "Origin: https://app.example",
                "Access-Control-Request-Method: PATCH",
                "Access-Control-Request-Headers: authorization, content-type");

        assertThat(reply.expect(204).header("Access-Control-Allow-Origin")).isEqualTo("*");
        assertThat(reply.header("Access-Control-Allow-Methods")).contains("PATCH");
        assertThat(reply.header("Access-Control-Allow-Headers")).isEqualTo("authorization, content-type");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/config", "/users/me", "/nowhere"})
    void aPageCanReadAnyReplyAndItsHeaders(String path) throws IOException {
        TestReply reply = RawHttp.once("GET " + path, "Origin: https://app.example");

        assertThat(reply.header("Access-Control-Allow-Origin")).isEqualTo("*");
        assertThat(reply.header("Access-Control-Expose-Headers"))
                .contains("X-RateLimit-Remaining", "X-OAuth-Scopes", "Retry-After");
    }

    @ParameterizedTest
    @ValueSource(strings = {"X-ADN-Pretty-JSON: 1", "X-Pretty-Json: 1"})
    void prettyJsonIsTheSameJson(String header) throws IOException {
        TestReply pretty = RawHttp.once("GET /users/me", RawHttp.bearer(ALICE), header);
        TestReply plain = ALICE.get("/users/me");

        assertThat(pretty.text()).startsWith("{\n    \"").endsWith("}\n");
        assertThat(plain.text()).doesNotContain("\n");
        assertThat(pretty.json()).isEqualTo(plain.json());
    }

    @Test
    void jsonpWrapsPublicData() {
        TestChannel open = ALICE.openChannel(json("{'type': 'a.b', 'readers': {'public': true}}"));
        ALICE.say(open, "hello");

        TestReply reply = STRANGER.get(open.messages() + "?callback=app.show").expect(200);

        assertThat(reply.header("Content-Type")).startsWith("application/javascript");
        assertThat(reply.text())
                .isEqualTo("app.show(" + STRANGER.get(open.messages()).text() + ")");
    }

    @Test
    void jsonpReportsARejectionInsideA200() {
        assertThat(STRANGER.get("/users/me?callback=f").expect(200).text()).startsWith("f({\"meta\":{\"code\":401,");
    }

    @Test
    void jsonpIsRefusedWithATokenOrAnOddName() {
        ALICE.get("/users/me?callback=f").refused(400, "invalid-input", "callback");
        STRANGER.get("/users/me?callback=f&access_token=" + ALICE.token()).refused(400, "invalid-input", "callback");
        STRANGER.get("/config?callback=alert(1)").refused(400, "invalid-input", "callback");
    }

    @Test
    void aWriteIgnoresACallback() {
        ALICE.post("/text/process?callback=f", json("{'text': 'hi'}")).data();
    }
}
