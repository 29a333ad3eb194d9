package io.parley.acceptance.gateway;

import static io.parley.testing.JsonNodes.json;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.RawHttp;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class BodiesIT {
    private static final String JSON = "application/json";
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final User ALICE = User.create();
    private static final User BOB = User.create();
    private static final User CAROL = User.create();

    private final TestChannel channel = ALICE.openChannel();

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-32LE, true", "UTF-32BE, true", "UTF-16LE, false"
    })
    void everyUnicodeEncodingReadsTheSame(Charset charset, boolean marked) {
        byte[] body = ((marked ? "\uFEFF" : "") + "{\"text\": \"é日😀\"}").getBytes(charset);

        assertThat(textOf(post(channel.messages(), JSON, body))).isEqualTo("é日😀");
    }

    @Test
    void aDeclaredCharsetIsHonouredAndNoneIsGuessed() {
        byte[] body = "{\"text\": \"café\"}".getBytes(ISO_8859_1);

        assertThat(textOf(post(channel.messages(), JSON + "; charset=ISO-8859-1", body)))
                .isEqualTo("café");
        post(channel.messages(), JSON, body).refused(400, "malformed-body", "UTF-8");
        post(channel.messages(), JSON + "; charset=klingon", body).refused(415, "unsupported-media-type", "klingon");
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {FORM, "text/plain"})
    void jsonIsJsonWhateverItsLabel(String type) {
        assertThat(textOf(post(channel.messages(), type, "{\"text\": \"a=b+c 100%\"}")))
                .isEqualTo("a=b+c 100%");
    }

    @Test
    void aFormMeansTheSameAsJson() {
        String first = ALICE.say(channel, "first");
        String form = "text=h%C3%A9+there&machine_only=0&reply_to=" + first
                + "&annotations[0][type]=a.b&annotations[0][value][k]=v";

        JsonNode sent =
                post(channel.messages() + "?include_annotations=1", FORM, form).data();

        assertThat(sent.get("text").textValue()).isEqualTo("hé there");
        assertThat(sent.get("reply_to").textValue()).isEqualTo(first);
        assertThat(sent.get("annotations")).isEqualTo(json("[{'type': 'a.b', 'value': {'k': 'v'}}]"));
        assertThat(post("/posts/marker", FORM, "name=global&id=4&percentage=50")
                        .data()
                        .get("percentage")
                        .intValue())
                .isEqualTo(50);
    }

    @Test
    void everySpellingOfAListFindsTheSamePeople() {
        TestChannel ofThree = TestChannel.of(ALICE.sendPrivately("hi", BOB, CAROL));
        TestReply multipart = new TestReply(ALICE.request()
                .multiPart("text", "hi")
                .multiPart("destinations", BOB.id())
                .multiPart("destinations", CAROL.id())
                .post("/channels/pm/messages"));

        assertThat(TestChannel.of(multipart)).isEqualTo(ofThree);
        assertThat(List.of(
                        "destinations=%s,%s", "destinations=%s&destinations=%s", "destinations[]=%s&destinations[]=%s"))
                .allSatisfy(list -> {
                    String form = "text=hi&" + list.formatted(BOB.handle(), CAROL.id());
                    assertThat(TestChannel.of(post("/channels/pm/messages", FORM, form)))
                            .isEqualTo(ofThree);
                });
    }

    @Test
    void bracketsNest() {
        JsonNode created = post("/channels", FORM, "type=a.b&readers[public]=1&writers[user_ids][]=" + BOB.handle())
                .data();

        assertThat(created.at("/readers/public").booleanValue()).isTrue();
        assertThat(created.at("/writers/user_ids")).isEqualTo(json("[?]", BOB.id()));
    }

    @Test
    void idsMayBeNumbersAndReadOnlyFieldsMayComeBack() {
        long first = Long.parseLong(ALICE.say(channel, "first"));

        ALICE.post(
                        channel.messages(),
                        json("{'text': 'a', 'reply_to': ?, 'machine_only': 0, 'id': 5, 'html': 'b'}", first))
                .expect(200);
        ALICE.put(channel.path(), ALICE.view(channel)).expect(200);
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {FORM, JSON, "multipart/form-data", "image/png"})
    void noBodyMayHaveAnyType(String type) {
        post(channel.path() + "/subscribe", type, "").expect(200);
    }

    @Test
    void aBodyThatIsNotWantedIsSkipped() throws IOException {
        try (RawHttp http = new RawHttp()) {
            for (String request : List.of("GET /users/me", "POST " + channel.path() + "/subscribe")) {
                http.sendHead(request, RawHttp.bearer(ALICE), "Content-Type: application/json", "Content-Length: 5");
                http.send("{junk");
                http.readReply().expect(200);
            }
        }
    }

    @Test
    void aBadBodyGetsTheEnvelope() {
        post(channel.messages(), JSON, "{\"text\": ").refused(400, "malformed-body");
        post(channel.messages(), JSON, "").refused(400, "malformed-body");
        post(channel.messages(), JSON, "{\"text\": 5}").refused(400, "invalid-input", "text");
        post(channel.messages(), FORM, "text=100%").refused(400, "malformed-body", "%25");
        post(channel.messages(), FORM, "text=a%00").refused(400, "invalid-input", "text");
        post(channel.messages(), "text/xml", "<text/>").refused(415, "unsupported-media-type");
    }

    @Test
    void continueComesWithoutHeaders() throws IOException {
        try (RawHttp http = new RawHttp()) {
            http.sendHead(
                    "POST " + channel.messages(), RawHttp.bearer(ALICE), "Expect: 100-continue", "Content-Length: 7");

            assertThat(http.readHead()).containsExactly("HTTP/1.1 100 Continue");
            http.send("text=hi");
            assertThat(textOf(http.readReply())).isEqualTo("hi");
        }
    }

    @Test
    void anOversizedBodyIsRefusedBeforeItIsSent() throws IOException {
        RawHttp.once("POST " + channel.messages(), RawHttp.bearer(ALICE), "Content-Length: 262145")
                .refused(413, "body-too-large", "262144");
        RawHttp.once("POST /channels", RawHttp.bearer(ALICE), "Expect: 100-continue", "Content-Length: 9000000000")
                .refused(413, "body-too-large", "4194304");
    }

    @Test
    void aChunkedBodyIsRefusedAtTheLimitAndTheConnectionGoesOn() throws IOException {
        try (RawHttp http = new RawHttp()) {
            http.sendHead("POST " + channel.messages(), RawHttp.bearer(ALICE), "Transfer-Encoding: chunked");
            http.send(("10000\r\n" + " ".repeat(0x10000) + "\r\n").repeat(5));

            http.readReply().refused(413, "body-too-large");
            http.send("0\r\n\r\n");
            http.call("GET /health").expect(200);
        }
    }

    @Test
    void aChannelMayBeFarLargerThanAMessage() {
        String padding = " ".repeat(3_000_000);

        post("/channels", JSON, "{\"type\": \"a.b\"" + padding + "}").expect(200);
        post(channel.messages(), JSON, "{\"text\": \"a\"" + padding + "}").refused(413, "body-too-large");
    }

    private static String textOf(TestReply sent) {
        return sent.data().get("text").textValue();
    }

    private static TestReply post(String path, String type, String body) {
        return post(path, type, body.getBytes(UTF_8));
    }

    private static TestReply post(String path, String type, byte[] body) {
        try (RawHttp http = new RawHttp()) {
            String label = type == null ? "Accept: */*" : "Content-Type: " + type;
            http.sendHead("POST " + path, RawHttp.bearer(ALICE), label, "Content-Length: " + body.length);
            http.send(body);
            return http.readReply();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
