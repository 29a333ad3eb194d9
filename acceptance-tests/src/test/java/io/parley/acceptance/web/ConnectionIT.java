package io.parley.acceptance.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Eventually;
import io.parley.testing.TestChannel;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A stream that breaks, with or without a close. */
class ConnectionIT extends BrowserTest {
    @Test
    void aBrokenStreamLosesNothingAndReadsNothingUnseen() {
        TestChannel channel = room("Broken");
        first.open(channel);
        first.say("before");
        first.seesMessages("before");
        Eventually.holds(() -> assertThat(unreadOf(alice, channel)).isZero());

        Network.Fault broken = first.network.refuse(STREAM);
        first.sees(".banner", "Connection lost");
        bob.say(channel, "unseen");
        first.say("during");
        first.seesMessages("before", "during");
        first.advanceClock(GLANCE);
        first.screenshot("disconnected");
        assertThat(unreadOf(alice, channel)).as("what lies past the gap").isEqualTo(2);

        broken.end();
        first.withoutPauses(() -> assertThat(first.texts(".banner")).containsExactly(""));
        first.say("after");
        first.seesMessages("before", "unseen", "during", "after");
        Eventually.holds(() -> assertThat(unreadOf(alice, channel)).isZero());
    }

    @Test
    void aConnectionThatDiesSilentlyIsNoticedAndResumed() {
        TestChannel channel = room("Silence");
        second.open(channel);
        for (String sign : List.of("one", "two")) {
            alice.say(channel, sign);
            second.sees(".text", sign);
            second.advanceClock(Duration.ofSeconds(15));
            assertThat(second.texts(".banner")).as("while frames come").containsExactly("");
        }

        Network.Fault dead = second.network.delayReplies(STREAM);
        alice.say(channel, "missed");
        awaitHit(dead);
        second.advanceClock(Duration.ofSeconds(26));
        second.sees(".banner", "Connection lost");

        dead.end();
        second.withoutPauses(() -> assertThat(second.texts(".banner")).containsExactly(""));
        second.seesMessages("one", "two", "missed");
        assertThat(second.network.requests())
                .filteredOn(request -> request.startsWith(STREAM))
                .allMatch(request -> request.contains("heartbeat=1"))
                .anyMatch(request -> request.contains("cursor="));
    }
}
