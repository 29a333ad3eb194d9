package io.parley.messages;

import static io.parley.testing.JsonNodes.json;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Client;
import io.parley.testing.Database;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class MessagesTest {
    private static final String NOTE = "[{'type': 'com.example.note', 'value': {'n': 1, 'list': [null, 'é']}}]";

    private final User alice = User.create();
    private final User bob = User.create();
    private final TestChannel channel = KnownChannels.open(alice, bob);

    @Test
    void entitiesAreFoundAndCountedInCodePoints() {
        String text = "😀 @" + bob.name().toUpperCase(Locale.ROOT)
                + " @nobody_at_all #Привет https://example.com/{message_id}";

        JsonNode sent =
                alice.post(channel.messages(), json("{'text': ?}", text)).data();

        assertThat(sent.at("/entities/mentions"))
                .isEqualTo(json(
                        "[{'name': ?, 'id': ?, 'pos': 2, 'len': ?, 'is_leading': false}]",
                        bob.name(),
                        bob.id(),
                        bob.handle().length()));
        assertThat(JsonNodes.each(sent.at("/entities/hashtags"), "name")).containsExactly("привет");
        assertThat(JsonNodes.each(sent.at("/entities/links"), "url"))
                .containsExactly("https://example.com/" + sent.get("id").textValue());
        assertThat(bob.get(channel.messages()).data().at("/0/entities")).isEqualTo(sent.get("entities"));
    }

    @Test
    void theTextProcessorGuardsLinksAndStoresNothing() {
        JsonNode request =
                json("{'text': 'see [my bank](https://evil.example/)', 'entities': {'parse_markdown_links': 1}}");

        JsonNode processed = alice.post("/text/process", request).data();

        assertThat(processed.get("text").textValue()).isEqualTo("see my bank [evil.example]");
        assertThat(processed.at("/entities/links/0/amended_len").intValue()).isEqualTo(22);
        assertThat(alice.get("/users/me/messages").ids()).isEmpty();
    }

    @Test
    void theLengthThatConfigStatesIsTheLengthThatFits() {
        int length = Client.anonymous()
                .get("/config")
                .data()
                .at("/message/text_max_length")
                .intValue();

        assertThat(length).isEqualTo(2048);
        assertThat(alice.get(channel.message(alice.say(channel, "😀".repeat(length))))
                        .data()
                        .get("text")
                        .textValue())
                .isEqualTo("😀".repeat(length));
        alice.post(channel.messages(), json("{'text': ?}", "😀".repeat(length + 1)))
                .refused(400, "limit-exceeded", "text", "2048");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {}                                                                                     | text
            {'text': ' '}                                                                          | text
            {'text': 5}                                                                            | text
            {'text': ['a']}                                                                        | text
            {'text': 'a\\u0000b'}                                                                  | text
            {'text': 'a', 'reply_to': 'first'}                                                     | reply_to
            {'text': 'a', 'reply_to': 2}                                                           | reply_to
            {'text': 'a', 'machine_only': 'perhaps'}                                               | machine_only
            {'text': 'a', 'annotations': {}}                                                       | annotations
            {'text': 'a', 'annotations': [null]}                                                   | annotations
            {'text': 'a', 'annotations': [{'type': 'net.app.core.invented', 'value': {}}]}         | annotations
            {'text': 'a', 'annotations': [{'type': 'net.app.core.geolocation', 'value': {}}]}      | latitude
            {'text': 'a', 'entities': {'links': [{'pos': 0, 'len': 1, 'url': 'javascript:x()'}]}}  | url
            {'machine_only': true}                                                                 | annotations
            {'machine_only': true, 'text': 'a', 'annotations': [{'type': 'a.b', 'value': {}}]}     | text
            """)
    void aBadMessageIsRefusedByFieldAndNotStored(String body, String field) {
        alice.post(channel.messages(), json(body)).refused(400, "invalid-input", field);

        assertThat(alice.get(channel.messages() + "?include_machine=1").ids()).isEmpty();
    }

    @Test
    void repliesShareTheirRootsThread() {
        String root = alice.say(channel, "root");
        String reply = bob.post(channel.messages(), json("{'text': 'reply', 'reply_to': ?}", Long.parseLong(root)))
                .id();
        alice.post(channel.messages(), json("{'text': 'deeper', 'reply_to': ?}", reply))
                .expect(200);

        JsonNode page = alice.get(channel.messages()).data();

        assertThat(JsonNodes.each(page, "thread_id")).containsExactly(root, root, root);
        assertThat(JsonNodes.each(page, "reply_to")).containsExactly(reply, root, "");
        assertThat(JsonNodes.each(page, "num_replies")).containsExactly("0", "1", "1");
        alice.post(KnownChannels.open(alice).messages(), json("{'text': 'elsewhere', 'reply_to': ?}", root))
                .refused(400, "invalid-input", "reply_to");
    }

    @Test
    void annotationsAndHtmlAreShownAsAsked() {
        String path = channel.message(alice.post(channel.messages(), json("{'text': 'a', 'annotations': " + NOTE + "}"))
                .id());

        assertThat(bob.get(path).data().has("annotations")).isFalse();
        assertThat(bob.get(path + "?include_annotations=1").data().get("annotations"))
                .isEqualTo(json(NOTE));
        JsonNode onlyMessage = bob.get(path + "?include_message_annotations=true&include_html=0")
                .data();
        assertThat(onlyMessage.get("annotations")).isEqualTo(json(NOTE));
        assertThat(onlyMessage.has("html")).isFalse();
        assertThat(onlyMessage.get("user").has("annotations")).isFalse();
        assertThat(bob.get(path + "?include_user_annotations=1").data().at("/user/annotations"))
                .isEqualTo(json("[]"));
    }

    @Test
    void deletingLeavesATombstoneAndErasesTheRest() {
        String id = alice.post(channel.messages(), json("{'text': 'secret #secret', 'annotations': " + NOTE + "}"))
                .id();

        JsonNode tombstone =
                alice.delete(channel.message(id) + "?include_annotations=1").data();

        assertThat(tombstone.get("is_deleted").booleanValue()).isTrue();
        assertThat(tombstone.has("text") || tombstone.has("html")).isFalse();
        assertThat(tombstone.get("entities")).isEqualTo(json("{'mentions': [], 'hashtags': [], 'links': []}"));
        assertThat(alice.delete(channel.message(id) + "?include_annotations=1").data())
                .isEqualTo(tombstone);
        assertThat(bob.get(channel.messages()).ids()).containsExactly(id);
        assertThat(bob.get(channel.messages() + "?include_deleted=0").ids()).isEmpty();
        assertThat(new Database("messages").column("select m::text from message m where id = ?", Long.parseLong(id)))
                .singleElement()
                .asString()
                .doesNotContain("secret", "com.example.note");
    }

    @Test
    void aNumberThatCouldNotBeReadBackIsRefused() {
        String body = "{'text': 'a', 'annotations': [{'type': 'a.b', 'value': {'n': " + "1".repeat(996) + "e-1001}}]}";

        new TestReply(alice.request()
                        .contentType("application/json")
                        .body(body.replace('\'', '"'))
                        .post(channel.messages()))
                .refused(400, "limit-exceeded", "100");
        assertThat(alice.get(channel.messages()).ids()).isEmpty();
    }

    @Test
    void aMessageIsFoundOnlyThroughItsOwnChannel() {
        String id = alice.say(channel, "here");

        alice.get(KnownChannels.open(alice).message(id)).refused(404, "not-found", "message");
        alice.get(channel.message("2")).refused(404, "not-found", "message");
        alice.get("/channels/999999999/messages").refused(404, "not-found", "channel");
        alice.post("/channels/999999999/messages", json("{'text': 'a'}")).refused(404, "not-found", "channel");
    }

    @Test
    void aLookUpLeavesOutWhatTheCallerMayNotRead() {
        String shared = alice.say(channel, "shared");
        String hidden = alice.say(KnownChannels.open(alice), "hidden");

        assertThat(bob.get("/channels/messages?ids=" + shared + "%2C+" + hidden + ",2")
                        .ids())
                .containsExactly(shared);
        String tooMany =
                IntStream.rangeClosed(1, 201).mapToObj(Integer::toString).collect(joining(","));
        bob.get("/channels/messages?ids=" + tooMany).refused(400, "limit-exceeded", "ids", "200");
    }

    @Test
    void ownMessagesSpanChannelsWithinTheTokensScope() {
        String inPrivate = alice.say(channel, "private");
        bob.say(channel, "not hers");
        String inPublic = alice.say(KnownChannels.openToRead(alice), "public");

        assertThat(alice.get("/users/me/messages").ids()).containsExactly(inPublic, inPrivate);
        assertThat(alice.withScopes("public_messages").get("/users/me/messages").ids())
                .containsExactly(inPublic);
    }
}
