package io.parley.acceptance.events;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.acceptance.support.Launcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The contract keeps every promise that it has made. */
class CompatibilityTest {
    private static final Path BASELINE = EventContract.FOLDER.resolve("promised.txt");
    private static final EventContract CONTRACT = EventContract.read();

    @Test
    void nothingThatWasPromisedHasChanged() throws IOException {
        assertThat(baseline().brokenBy(Promises.of(CONTRACT)))
                .as("promises to consumers that the contract no longer keeps")
                .isEmpty();
    }

    @Test
    void whatIsNewIsPromisedToo() throws IOException {
        List<String> unrecorded = Promises.of(CONTRACT).brokenBy(baseline());
        Path additions = Files.write(Launcher.ROOT.resolve("acceptance-tests/target/new-promises.txt"), unrecorded);

        assertThat(unrecorded)
                .as("new promises: append %s to %s", additions, BASELINE)
                .isEmpty();
    }

    /** {@code ~} is the event {@code message.created}, and {@code ~~} the message in it. No value means a removal. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ~~/properties                   | text           |                     | $.data.message.text
            ~~/properties/id                | type           | 'integer'           | $.data.message.id
            ~~/properties/text              | type           | ['string', 'null']  | $.data.message.text
            ~~/properties/created_at        | format         | 'date'              | $.data.message.created_at
            ~~/properties/annotations/items | required       | ['type']            | annotations[].value
            ~~                              | required       | ['id']              | $.data.message.user_id
            ~                               | x-key          | ['{/data/user_id}'] | key {/data/message/channel_id}
            ~                               | name           | 'io.parley.sent'    | io.parley.message.created topic
            ~/traits/0/headers              | required       | []                  | headers.content-type
            /channels/messages              | address        | 'parley.posts'      | topic parley.messages
            /channels/messages/messages     | messageDeleted |                     | io.parley.message.deleted topic
            """)
    void aBreakingChangeIsCaught(String place, String field, String value, String named) throws IOException {
        EventContract changed = copy();
        if (value == null) {
            at(changed, place).remove(field);
        } else {
            at(changed, place).set(field, json(value));
        }

        assertThat(baseline().brokenBy(Promises.of(changed))).anyMatch(promise -> promise.contains(named));
    }

    @Test
    void aRenamedFieldIsCaught() throws IOException {
        EventContract changed = copy();
        ObjectNode fields = at(changed, "~~/properties");
        fields.set("body", fields.remove("text"));

        assertThat(baseline().brokenBy(Promises.of(changed)))
                .singleElement()
                .asString()
                .contains("$.data.message.text");
    }

    @Test
    void aNewFieldNewWordsAndAFirmerPromiseBreakNothing() throws IOException {
        EventContract changed = copy();
        at(changed, "~~/properties").set("language", json("{'type': 'string'}"));
        at(changed, "~~/properties/html").put("description", "Safe to embed.");
        at(changed, "~~").withArrayProperty("required").add("text");

        assertThat(baseline().brokenBy(Promises.of(changed))).isEmpty();
    }

    private static Promises baseline() throws IOException {
        return new Promises(Files.readAllLines(BASELINE));
    }

    private static EventContract copy() {
        return new EventContract(CONTRACT.document().<JsonNode>deepCopy());
    }

    private static ObjectNode at(EventContract contract, String place) {
        return (ObjectNode) contract.document()
                .requiredAt(place.replace("~~", "~/payload/properties/data/properties/message")
                        .replace("~", "/channels/messages/messages/messageCreated"));
    }
}
