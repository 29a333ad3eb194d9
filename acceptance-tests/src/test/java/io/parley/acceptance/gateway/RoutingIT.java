package io.parley.acceptance.gateway;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Client;
import io.parley.testing.RawHttp;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoutingIT {
    private static final User ALICE = User.create();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/users/me",
                "/users/me/",
                "/users/me?",
                "/stream/0/users/me",
                "/stream/0/users/me/?",
                "//users//me",
                "/users/me?unknown=1&&=&a|b={\"c\"}"
            })
    void everySpellingOfARouteWorks(String url) throws IOException {
        assertThat(RawHttp.once("GET " + url, RawHttp.bearer(ALICE)).id()).isEqualTo(ALICE.id());
    }

    @Test
    void anEmptyIdDeletesNothing() {
        User owner = User.create();
        String clause = "{'object_type': 'post', 'field': '/data/text', 'operator': 'matches', 'value': 'a'}";
        String filter = owner.post("/filters", json("{'match_policy': 'include_any', 'clauses': [" + clause + "]}"))
                .id();

        for (String path : List.of("/filters/", "/stream/0/filters//", "/streams/", "/users/me/streams/abc/")) {
            owner.delete(path).refused(400, "malformed-request", "id");
        }
        assertThat(owner.delete("/filters/" + filter + "/").id()).isEqualTo(filter);
    }

    @Test
    void aNameMayBeEscapedOrNot() {
        assertThat(ALICE.get("/users/@" + ALICE.name()).id()).isEqualTo(ALICE.id());
        assertThat(ALICE.get("/users/%40" + ALICE.name()).id()).isEqualTo(ALICE.id());
    }

    @Test
    void idsMayHaveSpacesAndARepeatKeepsTheLast() {
        TestChannel first = ALICE.openChannel();
        TestChannel second = ALICE.openChannel();

        assertThat(ALICE.get("/channels/?ids=" + first.id() + "%2C+" + second.id())
                        .ids())
                .containsExactlyInAnyOrder(first.id(), second.id());
        assertThat(ALICE.get("/channels?ids=" + first.id() + "&ids=" + second.id())
                        .ids())
                .containsExactly(second.id());
    }

    @ParameterizedTest
    @ValueSource(strings = {"/nowhere", "/q/health"})
    void whatIsNotDocumentedIsNotThere(String url) throws IOException {
        RawHttp.once("POST " + url, RawHttp.bearer(ALICE)).refused(404, "not-found", "route");
    }

    @Test
    void aWrongMethodIsToldTheRightOnes() {
        TestReply reply = ALICE.put("/token", json("{}"));

        reply.refused(405, "method-not-allowed");
        assertThat(reply.header("Allow")).isEqualTo("DELETE, GET");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/users/%zz", "/users/me?a=%", "/users/search?q=%E9", "/users/me and more"})
    void aMalformedUrlGetsTheEnvelope(String url) throws IOException {
        RawHttp.once("GET " + url, RawHttp.bearer(ALICE)).refused(400, "malformed-request");
    }

    @Test
    void anOverlongOrBrokenHeadGetsTheEnvelope() throws IOException {
        RawHttp.once("GET /config?a=" + "a".repeat(20_000)).refused(414, "url-too-long", "8192");
        RawHttp.once("GET /config", "X-Padding: " + "a".repeat(40_000)).refused(431, "headers-too-large", "32768");
        RawHttp.once("POST /markers", "Content-Length: many").refused(400, "malformed-request");
        RawHttp.once("POST /markers", "Idempotency-Key: a\u0001b").refused(400, "malformed-request");
    }

    @Test
    void theLongestUrlReachesAServiceEvenWhenEscapingTriplesIt() throws IOException {
        RawHttp.once("GET /users/me?a=" + ",".repeat(8_100), RawHttp.bearer(ALICE))
                .expect(200);
    }

    @Test
    void headIsGetWithoutTheBody() throws IOException {
        try (RawHttp http = new RawHttp()) {
            http.sendHead("HEAD /users/me", RawHttp.bearer(ALICE));

            assertThat(http.readHead()).startsWith("HTTP/1.1 200 OK");
            http.call("GET /health").expect(200);
        }
    }

    @Test
    void theReferenceNeedsNothingFromElsewhere() {
        Client visitor = Client.anonymous();
        String page = visitor.get("/docs").expect(200).text();

        assertThat(Pattern.compile("(?:src|href)=\"([^\"]*)")
                        .matcher(page)
                        .results()
                        .map(link -> link.group(1)))
                .hasSize(3)
                .allSatisfy(path -> visitor.get(path).expect(200));
    }

    @ParameterizedTest
    @ValueSource(strings = {"avatar", "cover"})
    void aDefaultImageIsAsTheProfileDescribesIt(String kind) throws IOException {
        JsonNode described = ALICE.get("/users/me").data().get(kind + "_image");
        String location = ALICE.get("/users/me/" + kind).expect(302).header("Location");

        BufferedImage image = ImageIO.read(
                Client.anonymous().get(location).expect(200).response().asInputStream());

        assertThat(image.getWidth()).isEqualTo(described.get("width").intValue());
        assertThat(image.getHeight()).isEqualTo(described.get("height").intValue());
    }
}
