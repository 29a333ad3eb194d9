package io.parley.acceptance.channels;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Events;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SubscriptionsIT {
    private final User alice = User.create();
    private final User bob = User.create();
    private final User carol = User.create();

    @Test
    void subscribersAreListedNewestFirstAndOnce() {
        TestChannel channel = alice.openChannel(bob, carol);
        Stream.of(carol, alice, bob, carol).forEach(user -> user.subscribe(channel));

        TestReply page = alice.get(channel.path() + "/subscribers?count=2");

        assertThat(page.ids()).containsExactly(bob.id(), alice.id());
        assertThat(alice.get(channel.path() + "/subscribers?before_id="
                                + page.meta().get("min_id").textValue())
                        .ids())
                .containsExactly(carol.id());
        assertThat(bob.delete(channel.path() + "/subscribe")
                        .data()
                        .get("you_subscribed")
                        .booleanValue())
                .isFalse();
        assertThat(subscribersOf(channel)).containsExactly(alice.id(), carol.id());
        assertThat(alice.view(channel).at("/counts/subscribers").intValue()).isEqualTo(2);
    }

    @Test
    void subscriberIdsOfManyChannelsLeaveOutUnreadableOnes() {
        TestChannel followed = alice.openChannel(bob);
        TestChannel empty = alice.openChannel(bob);
        TestChannel hidden = alice.openChannel();
        bob.subscribe(followed);

        JsonNode ids = bob.get("/channels/subscribers/ids?ids=" + followed.id() + "," + empty.id() + "," + hidden.id())
                .data();

        assertThat(ids).isEqualTo(json("{?: [?], ?: []}", followed.id(), bob.id(), empty.id()));
    }

    @Test
    void mutingUnsubscribesAndSubscribingUnmutes() {
        TestChannel channel = alice.openChannel(bob);
        bob.subscribe(channel);

        bob.post(channel.path() + "/mute").expect(200);
        JsonNode muted = bob.post(channel.path() + "/mute").data();

        assertThat(muted.get("you_muted").booleanValue()).isTrue();
        assertThat(muted.get("you_subscribed").booleanValue()).isFalse();
        assertThat(bob.get("/users/me/channels/muted").ids()).containsExactly(channel.id());
        assertThat(bob.post(channel.path() + "/subscribe")
                        .data()
                        .get("you_muted")
                        .booleanValue())
                .isFalse();
        assertThat(bob.get("/users/me/channels/muted").ids()).isEmpty();
    }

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
    void autoSubscriptionOnUpdatePassesOverThoseWhoMutedTheChannel() {
        TestChannel channel = alice.openChannel(bob, carol);
        bob.post(channel.path() + "/mute").expect(200);

        alice.put(channel.path(), json("{'auto_subscribe': true}")).expect(200);
        assertThat(subscribersOf(channel)).containsExactlyInAnyOrder(alice.id(), carol.id());

        assertThat(bob.delete(channel.path() + "/mute")
                        .data()
                        .get("you_subscribed")
                        .booleanValue())
                .isFalse();
        alice.put(channel.path(), json("{'auto_subscribe': true}")).expect(200);
        assertThat(subscribersOf(channel)).containsExactlyInAnyOrder(alice.id(), bob.id(), carol.id());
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
