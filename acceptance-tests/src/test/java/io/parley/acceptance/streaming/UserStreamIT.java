package io.parley.acceptance.streaming;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.acceptance.support.LiveStream;
import io.parley.testing.Client;
import io.parley.testing.Database;
import io.parley.testing.Eventually;
import io.parley.testing.Parallel;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UserStreamIT {
    private final User alice = User.create();
    private final User bob = User.create();
    private final TestChannel channel = alice.openChannel(bob);

    @Test
    void aFrameShowsAMessageAsTheListingDoes() {
        try (LiveStream stream = new LiveStream(bob)) {
            assertThat(stream.subscribe(channel, "&subscription_id=mine")
                            .meta()
                            .get("subscription_id")
                            .textValue())
                    .isEqualTo("mine");

            String id = alice.say(channel, "héllo " + bob.handle());

            JsonNode frame = stream.next();
            assertThat(frame.get("data")).isEqualTo(bob.get(channel.messages()).data());
            assertThat(((ObjectNode) frame.get("meta")).remove("cursor").textValue())
                    .isNotEmpty();
            assertThat(frame.get("meta"))
                    .isEqualTo(json(
                            "{'type': 'message', 'connection_id': ?, 'subscription_ids': ['mine'], 'min_id': ?, 'max_id': ?, 'more': false}",
                            stream.connectionId(),
                            id,
                            id));
        }
    }

    /** The first message finds nobody in the cache, and the second everybody. */
    @Test
    void readersOfOneMessageEachSeeItsAuthorAsTheyStandToThem() {
        User hiding = User.create();
        User peeking = User.create();
        TestChannel shared = alice.openChannel(bob, hiding, peeking);
        Stream.of(hiding, peeking)
                .forEach(muter -> muter.post("/users/" + alice.id() + "/mute").expect(200));
        try (LiveStream own = new LiveStream(alice);
                LiveStream plain = new LiveStream(bob);
                LiveStream hidden = new LiveStream(hiding);
                LiveStream peeked = new LiveStream(peeking)) {
            Stream.of(own, plain, hidden).forEach(stream -> stream.subscribe(shared));
            peeked.subscribe(shared, "&include_muted=1").expect(200);

            for (String text : List.of("first", "second")) {
                alice.say(shared, text);

                assertThat(own.next().at("/data/0/user").has("you_muted")).isFalse();
                assertThat(plain.next().at("/data/0/user/you_muted")).isEqualTo(json("false"));
                assertThat(peeked.next().at("/data/0/user/you_muted")).isEqualTo(json("true"));
            }
            bob.say(shared, "not muted");
            assertThat(hidden.nextText()).isEqualTo("not muted");
        }
    }

    @Test
    void aDeletionArrivesAsItsTombstone() {
        String id = alice.say(channel, "oops");
        try (LiveStream stream = new LiveStream(bob)) {
            stream.subscribe(channel);

            alice.delete(channel.message(id)).expect(200);

            JsonNode frame = stream.next();
            assertThat(frame.at("/meta/is_deleted").booleanValue()).isTrue();
            assertThat(frame.at("/meta/deleted_id").textValue()).isEqualTo(id);
            assertThat(frame.at("/data/0").has("text")).isFalse();
        }
    }

    @Test
    void displayIsPerStreamAndFiltersArePerSubscription() {
        try (LiveStream stream = new LiveStream(bob, "&include_html=0&include_annotations=1")) {
            stream.subscribe(channel);

            alice.post(
                            channel.messages(),
                            json("{'machine_only': true, 'annotations': [{'type': 'a.b', 'value': {}}]}"))
                    .expect(200);
            alice.say(channel, "for people");

            JsonNode message = stream.nextMessage();
            assertThat(message.get("text").textValue()).isEqualTo("for people");
            assertThat(message.has("html")).isFalse();
            assertThat(message.get("annotations")).isEqualTo(json("[]"));
        }
    }

    @Test
    void subscribingTwiceDoublesNothing() {
        try (LiveStream stream = new LiveStream(bob)) {
            stream.subscribe(channel);
            stream.subscribe(channel);

            alice.say(channel, "one");
            alice.say(channel, "two");

            assertThat(List.of(stream.nextText(), stream.nextText())).containsExactly("one", "two");
        }
    }

    @Test
    void thePageAndTheFramesJoinWithNoGapAndNoDouble() {
        try (LiveStream stream = new LiveStream(bob)) {
            List<List<String>> results = Parallel.run(
                    2,
                    n -> n == 0
                            ? IntStream.range(0, 60)
                                    .mapToObj(i -> alice.say(channel, "m"))
                                    .toList()
                            : pageOnceUnderWay(stream));

            List<String> seen = new ArrayList<>(results.get(1));
            Collections.reverse(seen);
            while (seen.size() < 60) {
                seen.add(stream.nextMessage().get("id").textValue());
            }
            assertThat(seen).isEqualTo(results.get(0));
        }
    }

    @Test
    void aPageThatStopsShortOfThePresentSubscribesNothing() {
        String first = alice.say(channel, "one");
        alice.say(channel, "two");
        alice.say(channel, "three");
        try (LiveStream stream = new LiveStream(bob)) {
            for (String options : List.of("&count=-5", "&before_id=" + first, "&count=1&since_id=" + first)) {
                assertThat(stream.subscribe(channel, options).meta().has("subscription_id"))
                        .as(options)
                        .isFalse();
            }
            assertThat(stream.subscribe(channel, "&since_id=" + first).meta().has("subscription_id"))
                    .isTrue();
        }
    }

    @Test
    void aStreamServesOnlyItsOwnerAndOnlyWhatTheyMayRead() {
        try (LiveStream stream = new LiveStream(bob)) {
            alice.get(channel.messages() + "?connection_id=" + stream.connectionId())
                    .refused(404, "not-found", "connection");
            stream.subscribe(alice.openChannel(), "").refused(403, "forbidden");
        }
        Client.anonymous().get("/stream/user").refused(401, "token-required");
    }

    @Test
    void aStreamHoldsFiftySubscriptions() {
        try (LiveStream stream = new LiveStream(bob)) {
            IntStream.range(0, 50)
                    .forEach(n ->
                            stream.subscribe(channel, "&subscription_id=" + n).expect(200));

            stream.subscribe(channel, "&subscription_id=7").expect(200);
            stream.subscribe(channel, "&subscription_id=50").refused(400, "limit-exceeded", "50");
        }
    }

    @Test
    void revokingItsTokenClosesAStream() {
        try (LiveStream stream = new LiveStream(bob)) {
            bob.delete("/token").expect(200);

            assertThat(stream.closeCode()).isEqualTo(4401);
        }
    }

    @Test
    void aTokenHoldsFiveOpenStreams() {
        List<LiveStream> open =
                Stream.generate(() -> new LiveStream(bob)).limit(5).toList();

        bob.get("/stream/user").refused(429, "too-many-streams", "5");

        open.forEach(LiveStream::close);
        Eventually.holds(() -> assertThat(new Database("streaming")
                        .column("select id from user_stream where connected and user_id = ?", Long.parseLong(bob.id())))
                .isEmpty());
        new LiveStream(bob).close();
    }

    @Test
    void aDeletedSubscriptionIsSilentAndADeletedStreamIsClosed() {
        TestChannel other = alice.openChannel(bob);
        try (LiveStream stream = new LiveStream(bob)) {
            String path = "/users/me/streams/" + stream.connectionId();
            stream.subscribe(channel, "&subscription_id=gone").expect(200);
            stream.subscribe(other);

            alice.delete(path + "/gone").refused(404, "not-found", "connection");
            bob.delete(path + "/gone").expect(204);
            bob.delete(path + "/gone").refused(404, "not-found", "subscription");
            alice.say(channel, "unheard");
            alice.say(other, "heard");
            assertThat(stream.nextText()).isEqualTo("heard");

            bob.delete(path).expect(204);
            assertThat(stream.closeCode()).isEqualTo(4404);
            stream.subscribe(other, "").refused(404, "not-found", "connection");
        }
    }

    @Test
    void oneFrameNamesEverySubscriptionThatItMatches() {
        try (LiveStream stream = new LiveStream(bob)) {
            stream.subscribe(channel, "&subscription_id=a").expect(200);
            stream.subscribe(channel, "&subscription_id=b&include_machine=1").expect(200);

            alice.say(channel, "both");
            alice.post(
                            channel.messages(),
                            json("{'machine_only': true, 'annotations': [{'type': 'a.b', 'value': {}}]}"))
                    .expect(200);

            assertThat(stream.next().at("/meta/subscription_ids")).isEqualTo(json("['a', 'b']"));
            assertThat(stream.next().at("/meta/subscription_ids")).isEqualTo(json("['b']"));
        }
    }

    private List<String> pageOnceUnderWay(LiveStream stream) {
        Eventually.holds(() -> assertThat(bob.get(channel.messages()).ids()).isNotEmpty());
        return stream.subscribe(channel, "&count=200").ids();
    }
}
