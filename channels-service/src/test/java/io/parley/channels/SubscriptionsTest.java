package io.parley.channels;

import static io.parley.testing.Batches.behindTheLock;
import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Database;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SubscriptionsTest {
    private static final int AT_ONCE = 12;
    private static final Database CHANNELS = new Database("channels");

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
    void aChangeBetweenTheLookAndTheLockRefusesOnlyThoseItConcerns() {
        TestChannel kept = alice.openChannel(bob);
        TestChannel closed = alice.openChannel(bob);

        List<TestReply> replies = behindTheLock(
                CHANNELS,
                AT_ONCE,
                n -> bob.post((n % 2 == 0 ? kept : closed).path() + "/subscribe"),
                "update channel set writers_user_ids = '{}', version = version + 1 where id = " + closed.id());

        for (int n = 0; n < AT_ONCE; n += 2) {
            replies.get(n).expect(200);
            replies.get(n + 1).refused(403, "forbidden");
        }
        assertThat(alice.get(kept.path() + "/subscribers").ids()).containsExactly(bob.id());
        assertThat(alice.get(closed.path() + "/subscribers").ids()).isEmpty();
    }

    private List<String> subscribersOf(TestChannel channel) {
        return alice.get(channel.path() + "/subscribers/ids")
                .data()
                .valueStream()
                .map(JsonNode::textValue)
                .toList();
    }
}
