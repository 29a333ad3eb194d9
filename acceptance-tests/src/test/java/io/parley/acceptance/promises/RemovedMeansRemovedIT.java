package io.parley.acceptance.promises;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.LiveStream;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Promise 5: after the 200 that takes a user off a channel, nothing written later reaches them. */
class RemovedMeansRemovedIT {
    private static final JsonNode REMOVE_ALL = json("{'writers': {'user_ids': []}}");

    private final User alice = User.create();
    private final User bob = User.create();
    private final TestChannel channel = alice.openChannel(bob);

    @Test
    void notByRest() {
        bob.subscribe(channel);
        String own = bob.say(channel, "mine");

        alice.put(channel.path(), REMOVE_ALL).expect(200);
        String secret = alice.say(channel, "secret");

        for (String path : List.of(channel.path(), channel.messages(), channel.message(secret))) {
            bob.get(path).refused(403, "forbidden");
        }
        bob.post(channel.messages(), json("{'text': 'still here'}")).refused(403, "forbidden");
        assertThat(bob.get("/channels?include_recent_message=1").ids()).isEmpty();
        assertThat(bob.get("/channels/messages?ids=" + secret + "," + own).ids())
                .containsExactly(own);
        assertThat(bob.get("/channels/messages/search?query=secret&channel_ids=" + channel.id())
                        .ids())
                .isEmpty();
        assertThat(bob.delete(channel.message(own)).data().get("is_deleted").booleanValue())
                .isTrue();
    }

    /** A channel's frames are in order, so the one that bob may see shows that the secret before it was withheld. */
    @Test
    void notByAnOpenSocket() {
        try (LiveStream bobs = new LiveStream(bob);
                LiveStream alices = new LiveStream(alice)) {
            bobs.subscribe(channel);
            alices.subscribe(channel);
            for (int round = 0; round < 30; round++) {
                alice.put(channel.path(), REMOVE_ALL).expect(200);
                alice.say(channel, "secret");
                assertThat(alices.nextText()).isEqualTo("secret");

                alice.put(channel.path(), json("{'writers': {'user_ids': [?]}}", bob.handle()))
                        .expect(200);
                alice.say(channel, "welcome back");

                assertThat(List.of(alices.nextText(), bobs.nextText())).containsOnly("welcome back");
            }
        }
    }
}
