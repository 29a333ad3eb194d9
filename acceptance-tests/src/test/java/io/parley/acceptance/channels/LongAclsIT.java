package io.parley.acceptance.channels;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Database;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.util.List;
import org.junit.jupiter.api.Test;

class LongAclsIT {
    private final User owner = User.create();
    private final User reader = User.create();
    private final User outsider = User.create();

    @Test
    void aListLeavesOutTheLongestAclsAndStillDecidesAccess() {
        List<TestChannel> channels =
                List.of(broadcastTo(99_000), broadcastTo(90_000), broadcastTo(80_000), owner.openChannel(reader));
        List<String> ids = channels.stream().map(TestChannel::id).toList();
        for (TestChannel channel : channels) {
            String message = owner.say(channel, "hi");
            reader.mark(channel, message);
            outsider.mark(channel, message);
            reader.post(channel.path() + "/mute").expect(200);
        }

        JsonNode muted = reader.get("/users/me/channels/muted").data();

        assertThat(muted)
                .map(channel -> channel.get("readers").has("user_ids"))
                .containsExactly(true, true, true, false);
        assertThat(reader.view(channels.get(0)).at("/readers/user_ids")).hasSize(99_001);
        assertThat(outsider.get("/channels?ids=" + String.join(",", ids)).ids()).isEmpty();
        assertThat(readStatesOf(reader)).containsExactlyInAnyOrderElementsOf(ids);
        assertThat(readStatesOf(outsider)).isEmpty();
    }

    private static List<String> readStatesOf(User user) {
        return JsonNodes.each(
                user.get("/api/v1/users/@me/read-states").expect(200).json(), "channel_id");
    }

    /** The other readers go straight into the database, since they need no accounts here. */
    private TestChannel broadcastTo(int others) {
        TestChannel channel = owner.openChannel(
                json("{'type': 'net.app.core.broadcast', 'readers': {'user_ids': [?]}}", reader.id()));
        new Database("channels").column("""
                update channel set readers_user_ids = readers_user_ids || array(select 5000000000 + generate_series(1, ?))
                where id = ? returning id""", others, Long.parseLong(channel.id()));
        return channel;
    }
}
