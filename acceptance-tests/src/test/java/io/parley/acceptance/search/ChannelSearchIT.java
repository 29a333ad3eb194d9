package io.parley.acceptance.search;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChannelSearchIT {
    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void aMessageChangesTheOrderByActivityAndNotByPopularity() {
        TestChannel popular = readBy("{'public': true}");
        TestChannel active = readBy("{'public': true}");
        TestChannel shared = readBy("{'user_ids': ['" + bob.handle() + "']}");
        bob.subscribe(popular);
        alice.say(active, "news");

        assertThat(search("order=activity")).containsExactly(active.id(), shared.id(), popular.id());
        assertThat(search("")).containsExactly(popular.id(), shared.id(), active.id());
    }

    private TestChannel readBy(String readers) {
        return alice.openChannel(json("{'type': 'a.b', 'readers': ?}", json(readers)));
    }

    private List<String> search(String query) {
        return bob.get("/channels/search?creator_id=" + alice.id() + "&" + query)
                .ids();
    }
}
