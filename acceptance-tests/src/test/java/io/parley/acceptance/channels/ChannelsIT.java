package io.parley.acceptance.channels;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import org.junit.jupiter.api.Test;

class ChannelsIT {
    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void aChannelHasAppNetsShapeAndNoSubscriber() {
        JsonNode request = json(
                "{'type': 'com.example.chat', 'writers': {'user_ids': [?, ?], 'you': false}}",
                bob.handle(),
                Long.parseLong(alice.id()));

        ObjectNode created = (ObjectNode) alice.post("/channels", request).data();

        assertThat(created.remove("id").textValue()).matches("\\d+");
        assertThat(created.remove("owner").get("username").textValue()).isEqualTo(alice.name());
        assertThat((JsonNode) created).isEqualTo(json("""
                {'version': 1, 'type': 'com.example.chat', 'is_inactive': false, 'counts': {'messages': 0, 'subscribers': 0},
                 'readers': {'public': false, 'any_user': false, 'immutable': false, 'user_ids': [], 'group_ids': [], 'you': true},
                 'writers': {'public': false, 'any_user': false, 'immutable': false, 'user_ids': [?], 'group_ids': [], 'you': true},
                 'editors': {'public': false, 'any_user': false, 'immutable': false, 'user_ids': [], 'group_ids': [], 'you': true},
                 'you_can_edit': true, 'you_muted': false, 'you_subscribed': false, 'has_unread': false}""", bob.id()));
    }

    @Test
    void deactivationEndsWritesAndSubscriptionsAndKeepsHistory() {
        TestChannel channel = alice.openChannel(bob);
        bob.subscribe(channel);
        String id = bob.say(channel, "before");

        JsonNode deactivated = alice.delete(channel.path()).data();

        assertThat(deactivated.get("is_inactive").booleanValue()).isTrue();
        assertThat(deactivated.at("/counts/subscribers").intValue()).isZero();
        bob.post(channel.messages(), json("{'text': 'after'}")).refused(403, "channel-inactive");
        bob.post(channel.path() + "/subscribe").refused(403, "channel-inactive");
        alice.put(channel.path(), json("{'is_inactive': false}")).refused(403, "channel-inactive");
        assertThat(bob.get(channel.messages()).ids()).containsExactly(id);
        assertThat(bob.get("/channels").ids()).isEmpty();
        assertThat(alice.get("/users/me/channels").ids()).isEmpty();
        assertThat(alice.get("/users/me/channels?include_inactive=1").ids()).containsExactly(channel.id());
    }

    @Test
    void ownChannelsCanBeNarrowedToTheUnread() {
        alice.openChannel();
        TestChannel second = alice.openChannel(bob);
        alice.openChannel();
        bob.say(second, "unread");

        assertThat(alice.get("/users/me/channels?include_read=0").ids()).containsExactly(second.id());
    }
}
