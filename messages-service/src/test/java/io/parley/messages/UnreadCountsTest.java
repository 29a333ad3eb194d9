package io.parley.messages;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.clients.api.MessagesApi;
import io.parley.testing.JsonNodes;
import io.parley.testing.Rows;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import io.parley.testing.service.InternalCalls;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UnreadCountsTest {
    private final User alice = User.create();
    private final User bob = User.create();
    private final TestChannel channel = KnownChannels.open(alice, bob);

    @Test
    void deletingTheOnlyUnreadMessageClearsTheBadgeAndItsMention() {
        String id = alice.say(channel, "oops " + bob.handle());
        assertCounts(bob, 1, 1);

        alice.delete(channel.message(id)).expect(200);

        assertCounts(bob, 0, 0);
    }

    @Test
    void aMachineOnlyMessageIsListedOnRequestAndIsNeverUnread() {
        JsonNode request = json(
                "{'machine_only': 1, 'entities': {'mentions': [{'id': ?}]}, 'annotations': ?}",
                Long.parseLong(bob.id()),
                json("[{'type': 'com.example.note', 'value': {'n': 1, 'list': [null, 'é']}}]"));

        JsonNode sent = alice.post(channel.messages(), request).data();

        assertThat(sent.has("text")).isFalse();
        assertThat(JsonNodes.each(sent.at("/entities/mentions"), "name")).containsExactly(bob.name());
        assertThat(bob.get(channel.messages()).ids()).isEmpty();
        assertThat(bob.get(channel.messages() + "?include_machine=1").ids())
                .containsExactly(sent.get("id").textValue());
        assertCounts(bob, 0, 0);
    }

    @Test
    void unreadCountingStopsAtItsCapAndStillFindsALaterMention() {
        new Rows("messages", "message")
                .copy("id = " + alice.say(channel, "m"), 1_007, Map.of("id", "nextval('message_id')"));

        alice.say(channel, bob.handle());

        assertCounts(bob, 1_000, 1);
    }

    @Test
    void aBadAckIsRefused() {
        bob.post("/api/v1" + channel.path() + "/ack", json("{'message_id': 'last'}"))
                .refused(400, "invalid-input", "message_id");
        bob.post("/api/v1/channels/general/ack", json("{'message_id': '1'}"))
                .refused(400, "invalid-input", "channel_id");
    }

    /** Asks as {@code channels} does when it shows one channel. */
    private void assertCounts(User reader, int unread, int mentions) {
        var group = new MessagesApi.ReaderGroup(
                Long.parseLong(channel.id()),
                Set.of(MessagesApi.Extra.UNREAD_COUNTS),
                List.of(Long.valueOf(reader.id())));
        MessagesApi.GroupHeads heads =
                InternalCalls.ask(MessagesApi.GROUP_HEADS, new MessagesApi.ReaderGroups(List.of(group)));

        assertThat(heads.readStates())
                .containsExactly(List.of(new MessagesApi.ReadState(unread > 0, unread, mentions, null)));
    }
}
