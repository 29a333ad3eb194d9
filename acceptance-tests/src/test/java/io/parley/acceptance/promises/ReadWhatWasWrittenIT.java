package io.parley.acceptance.promises;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.LiveStream;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** Promise 4: after a 200, the next request by anyone, to any service, sees the change. */
@Isolated
class ReadWhatWasWrittenIT {
    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void eachStepSeesTheOneBefore() {
        for (int round = 0; round < 25; round++) {
            converse();
        }
    }

    @Test
    void noneOfItWaitsForKafka() {
        TestStack.frozen("kafka", this::converse);

        TestChannel channel = alice.openChannel();
        try (LiveStream stream = new LiveStream(alice)) {
            stream.subscribe(channel);
            alice.say(channel, "events flow again");
            assertThat(stream.nextText()).isEqualTo("events flow again");
        }
    }

    private void converse() {
        TestChannel channel = alice.openChannel();
        String first = alice.say(channel, "at once");

        alice.put(channel.path(), json("{'writers': {'user_ids': [?]}}", bob.handle()))
                .expect(200);
        assertThat(bob.get(channel.messages()).ids()).containsExactly(first);

        bob.subscribe(channel);
        assertThat(topOfBobsInbox(channel).get("has_unread").booleanValue()).isTrue();

        bob.mark(channel, first);
        assertThat(topOfBobsInbox(channel).get("has_unread").booleanValue()).isFalse();

        String second = alice.say(channel, "again");
        assertThat(topOfBobsInbox(channel).get("has_unread").booleanValue()).isTrue();
        assertThat(bob.get(channel.messages() + "?since_id=last_read").ids()).containsExactly(second);

        alice.put(channel.path(), json("{'writers': {'user_ids': []}}")).expect(200);
        bob.get(channel.messages()).refused(403, "forbidden");
    }

    private JsonNode topOfBobsInbox(TestChannel expected) {
        TestReply inbox = bob.get("/channels");
        assertThat(inbox.ids()).containsExactly(expected.id());
        return inbox.data().get(0);
    }
}
