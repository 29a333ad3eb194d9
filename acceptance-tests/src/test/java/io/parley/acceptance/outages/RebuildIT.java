package io.parley.acceptance.outages;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Database;
import io.parley.testing.Events;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class RebuildIT {
    private final User alice = User.create();
    private final User stranger = User.create();
    private final Database copy = new Database("messages");

    @Test
    void aCopyThatIsMissingOrWrongIsMadeRight() {
        TestChannel lost = alice.openChannel();
        alice.say(lost, "first");
        alice.say(lost, "second");
        JsonNode before = alice.view(lost);
        TestChannel widened = alice.openChannel();
        awaitNoMoreEvents(widened);
        copy.execute(
                "delete from head where channel_id = %1$s; delete from channel where id = %1$s".formatted(lost.id()));
        copy.execute("update channel set readers_audience = 'PUBLIC' where id = " + widened.id());
        stranger.get(widened.messages()).expect(200);

        assertThat(TestStack.LAUNCHER.run("rebuild")).contains("whole");

        stranger.get(widened.messages()).refused(403, "forbidden");
        assertThat(alice.view(lost)).isEqualTo(before);
        assertThat(alice.get(lost.messages()).texts()).containsExactly("second", "first");
    }

    /** The channel's own event would mend the copy too. Its partition is in order, so a record behind it shows it done. */
    private static void awaitNoMoreEvents(TestChannel channel) {
        Events.await("parley.channels", channel.id(), 1);
        Planted.andSetAside("parley.channels", channel.id(), Planted.NOISE, 1, "messages");
    }
}
