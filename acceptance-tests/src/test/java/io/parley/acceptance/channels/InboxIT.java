package io.parley.acceptance.channels;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InboxIT {
    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void theLatestMessageComesFirstAndPagesHaveNoDoubles() {
        List<TestChannel> channels =
                Stream.generate(this::followedByBob).limit(5).toList();
        Stream.of(1, 3, 0).forEach(index -> alice.say(channels.get(index), "hello"));

        List<String> seen = new ArrayList<>();
        JsonNode meta = json("{'more': true, 'min_id': ''}");
        while (meta.get("more").booleanValue()) {
            TestReply page =
                    bob.get("/channels?count=2&before_id=" + meta.get("min_id").textValue());
            seen.addAll(page.ids());
            meta = page.meta();
        }

        assertThat(seen)
                .isEqualTo(Stream.of(0, 3, 1, 4, 2)
                        .map(index -> channels.get(index).id())
                        .toList());
    }

    @Test
    void sinceIdGivesTheChannelsThatHaveMovedOn() {
        TestChannel old = followedByBob();
        followedByBob();
        String newest = bob.get("/channels").meta().get("max_id").textValue();

        alice.say(old, "awake");

        assertThat(bob.get("/channels?since_id=" + newest).ids()).containsExactly(old.id());
    }

    @Test
    void optionalPartsAndFiltersApply() {
        TestChannel quiet = followedByBob();
        TestChannel busy = followedByBob();
        String id = alice.say(busy, "news");
        TestChannel conversation = TestChannel.of(alice.sendPrivately("psst", bob));

        JsonNode plain = bob.get("/channels").data().get(1);
        JsonNode full = bob.get("/channels?include_recent_message=1&include_marker=1")
                .data()
                .get(1);

        assertThat(plain.get("recent_message_id").textValue()).isEqualTo(id);
        assertThat(plain.has("recent_message") || plain.has("marker") || plain.has("unread_count"))
                .isFalse();
        assertThat(full.at("/recent_message/text").textValue()).isEqualTo("news");
        assertThat(full.at("/recent_message/user/id").textValue()).isEqualTo(alice.id());
        assertThat(full.get("marker")).isEqualTo(json("{'name': ?}", busy.markerName()));
        assertThat(bob.get("/channels?include_read=0").ids()).containsExactly(conversation.id(), busy.id());
        assertThat(bob.get("/channels?channel_types=com.example.chat").ids()).containsExactly(busy.id(), quiet.id());
        assertThat(bob.withScopes("public_messages").get("/channels").ids()).isEmpty();
    }

    @Test
    void unreadChannelsAreCountedByCoreType() {
        TestReply sent = alice.sendPrivately("psst", bob);
        for (int i = 0; i < 2; i++) {
            TestChannel broadcast =
                    alice.openChannel(json("{'type': 'net.app.core.broadcast', 'readers': {'public': true}}"));
            bob.subscribe(broadcast);
            alice.say(broadcast, "hear ye");
        }

        assertThat(bob.get("/channels?count=1").meta().get("unread_counts"))
                .isEqualTo(json("{'net.app.core.pm': 1, 'net.app.core.broadcast': 2}"));
        assertThat(bob.get("/users/me/channels/broadcast/num_unread").data()).isEqualTo(json("2"));
        assertThat(bob.delete("/users/me/channels/broadcast/num_unread").data()).isEqualTo(json("0"));
        assertThat(bob.get("/users/me/channels/pm/num_unread").data()).isEqualTo(json("1"));

        bob.mark(TestChannel.of(sent), sent.id());
        assertThat(bob.get("/channels").meta().get("unread_counts"))
                .isEqualTo(json("{'net.app.core.pm': 0, 'net.app.core.broadcast': 0}"));
    }

    private TestChannel followedByBob() {
        TestChannel channel = alice.openChannel(bob);
        bob.subscribe(channel);
        return channel;
    }
}
