package io.parley.messages;

import static io.parley.testing.JsonNodes.json;
import static io.parley.testing.LimitAssertions.assertLimit;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MessageLimitsTest {
    private final User alice = User.create();
    private final TestChannel channel = KnownChannels.open(alice);

    @Test
    void textLength() {
        assertLimit(2_048, length -> send(json("{'text': ?}", "😀".repeat(length))));
    }

    @Test
    void configStatesTheLengthOfAPostToo() {
        assertThat(alice.get("/config").data().at("/post/text_max_length").intValue())
                .isEqualTo(256);
    }

    @Test
    void annotationBytes() {
        int frame = "[{'type':'a','value':{'b':''}}]".length();
        assertLimit(
                8_192,
                size -> send(json(
                        "{'text': 'a', 'annotations': [{'type': 'a', 'value': {'b': ?}}]}", "c".repeat(size - frame))));
    }

    @Test
    void entities() {
        assertLimit(
                100,
                count -> send(json(
                        "{'text': ?, 'entities': {'parse_markdown_links': true}}",
                        "[a](http://b.com) ".repeat(count))));
        assertLimit(
                10,
                count -> send(json(
                        "{'machine_only': true, 'annotations': [{'type': 'a', 'value': {}}], 'entities': {'mentions': ?}}",
                        nCopies(count, json("{'id': ?}", alice.id())))));
    }

    private TestReply send(JsonNode message) {
        return alice.post(channel.messages(), message);
    }
}
