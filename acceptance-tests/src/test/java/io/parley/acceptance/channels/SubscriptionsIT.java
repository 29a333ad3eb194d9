package io.parley.acceptance.channels;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Events;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SubscriptionsIT {
    private final User alice = User.create();
    private final User bob = User.create();
    private final User carol = User.create();

    @Test
    void autoSubscriptionFollowsPreferencesMutesAndBlocks() {
        User muter = User.create();
        User blocker = User.create();
        carol.call("PATCH", "/users/me", json("{'auto_subscribe': 'nobody'}")).expect(200);
        muter.post("/users/" + alice.id() + "/mute").expect(200);
        blocker.post("/users/" + alice.id() + "/block").expect(200);

        TestChannel channel = alice.openChannel(json(
                "{'type': 'a.b', 'auto_subscribe': true, 'readers': {'user_ids': ?}}",
                User.handlesOf(bob, carol, muter, blocker)));

        assertThat(subscribersOf(channel)).containsExactlyInAnyOrder(alice.id(), bob.id());
    }

    @Test
    void losingAccessEndsTheSubscriptionForGood() {
        TestChannel channel = alice.openChannel(json("{'type': 'a.b', 'readers': {'any_user': true}}"));
        Stream.of(bob, carol).forEach(user -> user.subscribe(channel));

        alice.put(channel.path(), json("{'readers': {'user_ids': [?]}}", carol.handle()))
                .expect(200);
        alice.put(channel.path(), json("{'readers': {'any_user': true}}")).expect(200);

        assertThat(subscribersOf(channel)).containsExactly(carol.id());
        List<JsonNode> events = Events.await("parley.subscriptions", channel.id(), 3);
        assertThat(events.get(2).get("type").textValue()).isEqualTo("io.parley.subscription.ended");
        assertThat(events.get(2).at("/data/user_ids")).isEqualTo(json("[?]", bob.id()));
    }

    private List<String> subscribersOf(TestChannel channel) {
        return alice.get(channel.path() + "/subscribers/ids")
                .data()
                .valueStream()
                .map(JsonNode::textValue)
                .toList();
    }
}
