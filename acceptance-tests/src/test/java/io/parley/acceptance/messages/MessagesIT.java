package io.parley.acceptance.messages;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import org.junit.jupiter.api.Test;

class MessagesIT {
    private final User alice = User.create();
    private final User bob = User.create();
    private final TestChannel channel = alice.openChannel(bob);

    @Test
    void aMessageHasAppNetsShape() {
        ObjectNode sent = (ObjectNode) alice.post("/stream/0" + channel.messages(), json("{'text': '1 < 2'}"))
                .data();
        String id = sent.get("id").textValue();

        assertThat(bob.get(channel.message(id)).data().get("html")).isEqualTo(sent.get("html"));
        assertThat(Long.parseLong(id)).isOdd();
        assertThat(sent.remove("created_at").textValue()).matches("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\dZ");
        assertThat(sent.remove("user").get("id").textValue()).isEqualTo(alice.id());
        assertThat(sent.remove("source").get("client_id").textValue()).isEqualTo("parley-cli");
        assertThat(sent.remove("html").textValue())
                .isEqualTo("<span itemscope=\"https://app.net/schemas/Post\">1 &lt; 2</span>");
        assertThat((JsonNode) sent).isEqualTo(json("""
                {'id': ?, 'channel_id': ?, 'thread_id': ?, 'text': '1 < 2', 'num_replies': 0, 'machine_only': false,
                 'entities': {'mentions': [], 'hashtags': [], 'links': []}}""", id, channel.id(), id));
    }
}
