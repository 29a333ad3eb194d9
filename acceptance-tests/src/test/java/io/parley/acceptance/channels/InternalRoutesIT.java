package io.parley.acceptance.channels;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.restassured.RestAssured;
import org.junit.jupiter.api.Test;

/** What {@code channels-service} tells the other services. */
class InternalRoutesIT {
    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void subscribersComeRunningOrPaused() {
        TestReply sent = alice.sendPrivately("hi", bob);
        bob.delete(TestChannel.of(sent).path() + "/subscribe").expect(200);

        assertThat(ask(
                                "/internal/subscribers",
                                json("{'id': ?}", TestChannel.of(sent).id()))
                        .expect(200)
                        .json())
                .isEqualTo(json(
                        "{'running': [?], 'resumes_after': {?: ?}, 'opted_out': []}", alice.id(), bob.id(), sent.id()));
    }

    @Test
    void aViewIsTheSameForEveryone() {
        TestChannel channel = alice.openChannel(json(
                "{'type': 'a.b', 'writers': {'user_ids': [?]}, 'annotations': [{'type': 'a.c', 'value': {}}]}",
                bob.id()));
        String message = bob.say(channel, "hi");

        JsonNode views = ask("/internal/channels/views", json("{'channel_ids': [?, '999999999']}", channel.id()))
                .expect(200)
                .json();

        assertThat(views.get("channels")).hasSize(1);
        JsonNode view = views.at("/channels/0");
        assertThat(view.fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder(
                        "id",
                        "version",
                        "type",
                        "owner",
                        "is_inactive",
                        "readers",
                        "writers",
                        "editors",
                        "annotations",
                        "counts",
                        "recent_message_id");
        assertThat(view.toString()).doesNotContain("\"you");
        assertThat(view.at("/owner/id").textValue()).isEqualTo(alice.id());
        assertThat(view.at("/writers/user_ids")).isEqualTo(json("[?]", bob.id()));
        assertThat(view.get("counts")).isEqualTo(json("{'messages': 1}"));
        assertThat(view.get("recent_message_id").textValue()).isEqualTo(message);
    }

    private static TestReply ask(String path, JsonNode question) {
        return new TestReply(RestAssured.given()
                .header("X-Parley-Service-Key", TestStack.secret("service.key"))
                .contentType("application/json")
                .body(question.toString())
                .post(TestStack.urlOf("channels") + path));
    }
}
