package io.parley.acceptance.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Client;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.util.List;
import org.junit.jupiter.api.Test;

class MessageSearchIT {
    private final User alice = User.create();
    private final User bob = User.create();
    private final TestChannel channel = alice.openChannel(bob);

    @Test
    void aQueryPassesThroughChannelsAsItWasWritten() {
        String id = alice.say(channel, "我们今天去北京开会 blue fish #Ocean");
        alice.say(channel, "fish blue");
        alice.say(alice.openChannel(bob), "北京 blue fish #Ocean");

        for (String query : List.of("北京", "\"blue fish\"", "#ocean")) {
            assertThat(search("query=" + Client.encode(query)).ids()).as(query).containsExactly(id);
        }
        assertThat(search("query=" + Client.encode("it's & (a) \\ :* !")).ids()).isEmpty();
    }

    @Test
    void searchesOnesPrivateMessages() {
        String mine = alice.sendPrivately("a private fish", bob).id();
        alice.sendPrivately("a private fish", User.create()).expect(200);

        assertThat(bob.get("/channels/messages/search?channel_ids=pm&query=fish")
                        .ids())
                .containsExactly(mine);
        assertThat(bob.get("/channels/messages/search?channel_ids=broadcast&query=fish")
                        .ids())
                .isEmpty();
    }

    @Test
    void anIncompleteSearchIsRefused() {
        bob.get("/channels/messages/search?query=fish").refused(400, "invalid-input", "channel_ids");
        search("order=score").refused(400, "invalid-input", "query");
    }

    private TestReply search(String query) {
        return bob.get("/channels/messages/search?channel_ids=" + channel.id() + "&" + query);
    }
}
