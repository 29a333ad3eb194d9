package io.parley.acceptance.channels;

import static io.parley.testing.Batches.behindTheLock;
import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Database;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Writes that share a transaction come out as if each had had its own. */
class SharedCommitsIT {
    private static final int AT_ONCE = 12;
    private static final Database CHANNELS = new Database("channels");

    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void oneKeyMakesOneChannelAndAConflictRefusesNoOther() {
        alice.postWithKey("spent", "/channels", json("{'type': 'a.first'}")).expect(200);
        List<String> keys = List.of("spent", "shared", "own");

        List<TestReply> replies = behindTheLock(
                CHANNELS,
                AT_ONCE,
                n -> alice.postWithKey(
                        keys.get(n % 3) + (n % 3 == 2 ? n : ""),
                        "/channels",
                        json("{'type': 'a.b', 'auto_subscribe': true}")));

        for (int n = 0; n < AT_ONCE; n += 3) {
            replies.get(n).refused(409, "idempotency-conflict");
            assertThat(replies.get(n + 1).id()).isEqualTo(replies.get(1).id());
            alice.say(new TestChannel(replies.get(n + 2).id()), "at once");
        }
        assertThat(alice.get("/channels").ids()).hasSize(1 + AT_ONCE / 3);
        assertThat(alice.get("/users/me/channels").ids()).hasSize(2 + AT_ONCE / 3);
    }

    @Test
    void aConversationOpenedTwiceIsOne() {
        List<TestReply> replies = behindTheLock(
                CHANNELS, AT_ONCE, n -> n % 2 == 0 ? alice.sendPrivately("hi", bob) : bob.sendPrivately("hi", alice));

        TestChannel channel = TestChannel.of(replies.get(0));
        assertThat(replies).extracting(TestChannel::of).containsOnly(channel);
        assertThat(alice.get(channel.path() + "/subscribers").ids()).containsExactlyInAnyOrder(alice.id(), bob.id());
        assertThat(bob.get(channel.messages()).ids()).hasSize(AT_ONCE);
    }
}
