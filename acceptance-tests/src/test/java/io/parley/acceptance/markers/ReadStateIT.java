package io.parley.acceptance.markers;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Eventually;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadStateIT {
    private static final String READ_STATES = "/api/v1/users/@me/read-states";

    private final User alice = User.create();
    private final User bob = User.create();
    private final TestChannel channel = alice.openChannel(bob);

    @Test
    void countsFollowTheMarker() {
        String first = alice.say(channel, "hi " + bob.handle() + " " + bob.handle());
        alice.say(channel, "plain");
        String last = alice.say(channel, bob.handle() + " again");
        assertCounts(bob, 3, 2);

        bob.mark(channel, first);
        assertCounts(bob, 2, 1);

        bob.mark(channel, last);
        bob.mark(channel, first);
        assertCounts(bob, 0, 0);

        bob.post("/posts/marker?reset_read_id=1", json("{'name': ?, 'id': 0}", channel.markerName()))
                .expect(200);
        assertCounts(bob, 3, 2);
    }

    @ParameterizedTest
    @ValueSource(longs = {2, 1_000, 5_000_000_000L})
    void aMarkerPastTheNewestMessageReadsOnlyWhatExists(long ahead) {
        List<Consumer<String>> waysToMark = List.of(
                id -> bob.mark(channel, id),
                id -> bob.post("/markers?reset_read_id=1", json("[{'name': ?, 'id': ?}]", channel.markerName(), id))
                        .expect(200),
                id -> bob.post("/api/v1" + channel.path() + "/ack", json("{'message_id': ?}", id))
                        .expect(204),
                id -> bob.post("/v1/markers", json("[{'name': ?, 'id': ?}]", channel.markerName(), id))
                        .expect(200));

        for (Consumer<String> mark : waysToMark) {
            mark.accept(Long.toString(Long.parseLong(alice.say(channel, "read")) + ahead));
            assertCounts(bob, 0, 0);

            String later = alice.say(channel, "for " + bob.handle());

            assertCounts(bob, 1, 1);
            assertThat(bob.get(channel.messages() + "?since_id=last_read").ids())
                    .containsExactly(later);
        }
    }

    @Test
    void aPageIsBoundedByTheMarkerAndShowsIt() {
        List<String> ids =
                Stream.of("1", "2", "3").map(text -> alice.say(channel, text)).toList();
        alice.mark(channel, ids.get(2));
        alice.mark(channel, ids.get(0));

        TestReply page = alice.get(channel.messages() + "?since_id=marker&before_id=last_read");

        assertThat(page.texts()).containsExactly("2");
        assertThat(page.meta().at("/marker/last_read_id").textValue()).isEqualTo(ids.get(2));
    }

    @Test
    void aMarkerThatWasNeverSetIsOnlyItsNameAndSetsNoBound() {
        TestChannel fresh = alice.openChannel();
        String id = alice.say(fresh, "one");

        TestReply page = alice.get(fresh.messages() + "?since_id=last_read&before_id=marker");

        assertThat(page.ids()).containsExactly(id);
        assertThat(page.meta().get("marker")).isEqualTo(json("{'name': ?}", fresh.markerName()));
    }

    @Test
    void onesOwnMessageIsUnreadUnlessItMovesTheMarker() {
        alice.say(channel, "one");
        assertCounts(alice, 1, 0);

        String id = alice.post(channel.messages() + "?update_marker=1", json("{'text': 'two'}"))
                .id();

        assertCounts(alice, 0, 0);
        assertThat(alice.get(channel.messages()).meta().at("/marker/id").textValue())
                .isEqualTo(id);
    }

    @Test
    void aMutedUsersMessagesAreHiddenAndNotCounted() {
        String id = alice.say(channel, "hey " + bob.handle());

        bob.post("/users/" + alice.id() + "/mute").expect(200);

        Eventually.holds(() -> {
            assertCounts(bob, 0, 0);
            assertThat(bob.get(channel.messages()).ids()).isEmpty();
            assertThat(bob.get(channel.messages() + "?include_muted=1").ids()).containsExactly(id);
            assertThat(bob.get(channel.message(id)).data().at("/user/you_muted").booleanValue())
                    .isTrue();
        });
    }

    @Test
    void aBlockHidesEachFromTheOther() {
        String hers = alice.say(channel, "hers");
        String his = bob.say(channel, "his");

        alice.post("/users/" + bob.id() + "/block").expect(200);

        Eventually.holds(() -> {
            assertThat(bob.get(channel.messages() + "?include_muted=1").ids()).containsExactly(his);
            assertThat(alice.get(channel.messages()).ids()).containsExactly(hers);
            bob.get(channel.message(hers)).refused(403, "blocked");
            bob.post(channel.messages(), json("{'text': 'reply', 'reply_to': ?}", hers))
                    .refused(403, "blocked");
        });
    }

    @Test
    void ackAndReadStatesUseTheSameMarkers() {
        TestChannel other = alice.openChannel(bob);
        bob.subscribe(channel);
        assertThat(bob.get(READ_STATES).expect(200).json()).isEmpty();
        String first = alice.say(channel, bob.handle());
        alice.say(channel, bob.handle());
        assertThat(bob.get(READ_STATES).json()).containsExactly(state(channel, "0", 2));

        bob.post("/api/v1" + channel.path() + "/ack", json("{'message_id': ?}", first))
                .expect(204);
        bob.mark(other, "1");

        assertThat(bob.view(channel).at("/marker/last_read_id").textValue()).isEqualTo(first);
        assertThat(bob.get(READ_STATES).json()).containsExactly(state(other, "1", 0), state(channel, first, 1));

        alice.put(channel.path(), json("{'writers': {'user_ids': []}}")).expect(200);
        assertThat(bob.get(READ_STATES).json()).containsExactly(state(other, "1", 0));
    }

    private static JsonNode state(TestChannel channel, String lastRead, int mentions) {
        return json("{'channel_id': ?, 'last_read_id': ?, 'mention_count': ?}", channel.id(), lastRead, mentions);
    }

    private void assertCounts(User reader, int unread, int mentions) {
        JsonNode seen = reader.view(channel);
        assertThat(List.of(
                        seen.get("has_unread").booleanValue(),
                        seen.get("unread_count").intValue(),
                        seen.get("mention_count").intValue()))
                .isEqualTo(List.of(unread > 0, unread, mentions));
    }
}
