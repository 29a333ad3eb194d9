package io.parley.acceptance.appstreams;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.MostlyWaits;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.AppStreamListener;
import io.parley.testing.Client;
import io.parley.testing.Database;
import io.parley.testing.Eventually;
import io.parley.testing.TestApp;
import io.parley.testing.TestAppStream;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must not arrive is shown not to by a later event of the same service, which would have come after it. */
@MostlyWaits
class AppStreamsIT {
    private final TestApp app = TestApp.create();
    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void aMessageComesWithWhatANotifierNeeds() {
        User carol = User.create();
        User dave = User.create();
        bob.grant(app, "messages");
        TestChannel channel = alice.openChannel(bob, carol);
        bob.subscribe(channel);
        carol.subscribe(channel);
        carol.post("/users/" + alice.id() + "/mute").expect(200);
        dave.post("/users/" + alice.id() + "/mute").expect(200);
        try (AppStreamListener listener = TestAppStream.create(app, "message").listen()) {
            String id = alice.post(
                            channel.messages(),
                            json("{'text': 'hi', 'annotations': [{'type': 'a.b', 'value': {'c': 1}}]}"))
                    .id();
            JsonNode frame = listener.nextIn(channel);
            JsonNode meta = frame.get("meta");

            assertThat(meta.get("id").textValue()).isEqualTo(id);
            assertThat(meta.get("type").textValue()).isEqualTo("message");
            assertThat(meta.get("timestamp").longValue())
                    .isBetween(System.currentTimeMillis() - 120_000, System.currentTimeMillis());
            assertThat(meta.get("channel_type").textValue()).isEqualTo("com.example.chat");
            assertThat(meta.get("subscribed_user_ids")).map(JsonNode::textValue).contains(bob.id(), carol.id());
            assertThat(meta.get("suppress_notifications")).isEqualTo(json("[?]", carol.id()));
            assertThat(meta.get("suppress_notifications_all").booleanValue()).isFalse();
            assertThat(meta.has("is_deleted")).isFalse();
            assertThat(frame.at("/data/annotations/0/type").textValue()).isEqualTo("a.b");
            assertThat(frame.at("/data/user/id").textValue()).isEqualTo(alice.id());
            assertThat(frame.findValues("you_muted")).isEmpty();

            alice.delete(channel.message(id)).expect(200);
            JsonNode deleted = listener.nextIn(channel);
            assertThat(summary(deleted)).isEqualTo("message " + id + " deleted");
            assertThat(deleted.at("/meta/suppress_notifications_all").booleanValue())
                    .isTrue();
        }
    }

    @Test
    void channelsSubscriptionsAndMarkersArrive() {
        bob.grant(app, "messages");
        try (AppStreamListener listener = TestAppStream.create(app, "channel", "channel_subscription", "stream_marker")
                .listen()) {
            TestChannel hidden = alice.openChannel();
            TestChannel channel = alice.openChannel(bob);
            JsonNode created = listener.nextIn(hidden, channel);
            assertThat(summary(created)).isEqualTo("channel " + channel.id());
            assertThat(created.at("/data/owner/id").textValue()).isEqualTo(alice.id());
            assertThat(created.at("/meta/subscribed_user_ids").isArray()).isTrue();
            assertThat(created.findValues("you")).isEmpty();

            bob.subscribe(channel);
            JsonNode subscribed = nextAbout(bob, listener, channel);
            assertThat(summary(subscribed)).isEqualTo("channel_subscription " + channel.id() + ":" + bob.id());
            assertThat(subscribed.at("/data/channel/id").textValue()).isEqualTo(channel.id());
            bob.delete(channel.path() + "/subscribe").expect(200);
            assertThat(summary(listener.nextIn(channel))).isEqualTo(summary(subscribed) + " deleted");

            alice.mark(channel, "1");
            bob.mark(hidden, "1");
            bob.mark(channel, "2");
            JsonNode marked = listener.nextIn(hidden, channel);
            assertThat(summary(marked)).isEqualTo("stream_marker " + bob.id() + ":" + channel.markerName());
            assertThat(marked.at("/meta/user_id").textValue()).isEqualTo(bob.id());
            assertThat(marked.at("/meta/channel_type").textValue()).isEqualTo("com.example.chat");
            assertThat(marked.at("/data/marker/id").textValue()).isEqualTo("2");
        }
    }

    @Test
    void whatAUserDoesArrivesFromTheirGrantUntilItsWithdrawal() {
        String pair = bob.id() + ":" + alice.id();
        String aliceAt = "/users/" + alice.id();
        TestAppStream stream = TestAppStream.create(app, "token", "mute", "block", "user");
        bob.post(aliceAt + "/mute").expect(200);
        bob.withScopes("stream");
        User throughApp = bob.grant(app, "follow");
        try (AppStreamListener listener = stream.listen()) {
            JsonNode granted = listener.next();
            assertThat(summary(granted)).isEqualTo("token " + bob.id());
            assertThat(granted.at("/data/scopes")).isEqualTo(json("['basic', 'follow']"));
            assertThat(granted.at("/data/app/client_id").textValue()).isEqualTo(app.clientId());

            alice.post("/users/" + bob.id() + "/mute").expect(200);
            bob.post(aliceAt + "/block").expect(200);
            JsonNode blocked = listener.next();
            assertThat(summary(blocked)).isEqualTo("block " + pair);
            assertThat(blocked.at("/data/blocked_user/id").textValue()).isEqualTo(alice.id());
            bob.delete(aliceAt + "/mute").expect(200);
            JsonNode unmuted = listener.next();
            assertThat(summary(unmuted)).isEqualTo("mute " + pair + " deleted");
            assertThat(unmuted.at("/data/muted_user/id").textValue()).isEqualTo(alice.id());
            bob.call("PATCH", "/users/me", json("{'name': 'Robert'}")).expect(200);
            assertThat(listener.next().at("/data/name").textValue()).isEqualTo("Robert");

            throughApp.delete("/token").expect(200);
            JsonNode withdrawn = listener.next();
            assertThat(summary(withdrawn)).isEqualTo("token " + bob.id() + " deleted");
            assertThat(withdrawn.has("data")).isFalse();
            bob.delete(aliceAt + "/block").expect(200);
            alice.grant(app, "basic");
            assertThat(summary(listener.next())).isEqualTo("token " + alice.id());
        }
    }

    @Test
    void privateMessagesArriveOnlyFromTheGrantOfMessagesUntilItsWithdrawal() {
        TestChannel open = publicChannel();
        TestChannel secret = alice.openChannel(bob);
        TestAppStream stream = TestAppStream.create(app, "message");
        bob.grant(app, "public_messages");
        alice.say(secret, "before the grant");
        User throughApp = bob.grant(app, "messages");
        alice.say(secret, "during");
        bob.grant(app, "follow");
        try (AppStreamListener listener = stream.listen()) {
            assertThat(listener.nextTextIn(secret)).isEqualTo("during");

            throughApp.delete("/token").expect(200);
            alice.say(secret, "after the withdrawal");
            alice.say(open, "public");
            assertThat(listener.nextTextIn(secret, open)).isEqualTo("public");
        }
    }

    @Test
    void waitingMessagesAreJudgedByTheAccessOfNow() {
        User carol = User.create();
        TestChannel open = publicChannel();
        TestChannel left = alice.openChannel(bob);
        TestChannel withdrawn = alice.openChannel(carol);
        bob.grant(app, "messages");
        User carolThroughApp = carol.grant(app, "messages");
        TestAppStream stream = TestAppStream.create(app, "message");
        alice.say(left, "while a member");
        alice.say(withdrawn, "while granted");
        alice.put(left.path(), json("{'writers': {'user_ids': []}}")).expect(200);
        carolThroughApp.delete("/token").expect(200);
        alice.say(open, "public");

        try (AppStreamListener listener = stream.listen()) {
            assertThat(listener.nextTextIn(left, withdrawn, open)).isEqualTo("public");
        }
    }

    @Test
    void aFilterAppliesFromTheNextEventAndOutlivesItsDeletion() {
        TestChannel open = publicChannel();
        String filter = app.post(
                        "/filters",
                        TestAppStream.filter("include_any", "/data/entities/hashtags/*/name", "equals", "tea"))
                .id();
        TestAppStream stream =
                TestAppStream.of(app.post("/streams", json("{'object_types': ['message'], 'filter_id': ?}", filter)));
        try (AppStreamListener listener = stream.listen()) {
            alice.say(open, "#coffee");
            alice.say(open, "#milk #tea");
            assertThat(listener.nextTextIn(open)).isEqualTo("#milk #tea");

            bob.grant(app, "basic");
            app.put(
                            "/filters/" + filter,
                            TestAppStream.filter("include_all", "/data/user/id", "one_of", "$authorized_userids"))
                    .expect(200);
            app.delete("/filters/" + filter).expect(200);
            alice.say(open, "#tea");
            bob.say(open, "authorized");
            assertThat(listener.nextTextIn(open)).isEqualTo("authorized");
            assertThat(app.get(stream.path()).data().at("/filter/id").textValue())
                    .isEqualTo(filter);
        }
    }

    @Test
    void aRevocationClosesTheStreamAndEventsWaitForTheNextToken() {
        TestChannel open = publicChannel();
        TestAppStream stream = TestAppStream.create(app, "message");
        alice.say(open, "first");
        try (AppStreamListener listener = stream.listen()) {
            assertThat(listener.nextTextIn(open)).isEqualTo("first");
            alice.say(open, "second");
            assertThat(listener.nextTextIn(open)).isEqualTo("second");
            app.delete("/token").expect(200);
            assertThat(listener.closeCode()).isEqualTo(4401);
        }
        stream.attempt("").refused(401, "not-authorized");
        alice.say(open, "while away");

        Client again = new Client(
                TestStack.LAUNCHER.run("token", "--app", app.clientId()).strip());
        try (AppStreamListener listener =
                TestAppStream.of(again.get(stream.path())).listen()) {
            // The last frame of a connection may be repeated, if its end came before the position was saved.
            String text = listener.nextTextIn(open);
            assertThat(text.equals("second") ? listener.nextTextIn(open) : text).isEqualTo("while away");
        }
    }

    @Test
    void aCursorResumesExactlyAndAPurgeDropsWhatWaits() {
        TestChannel open = publicChannel();
        alice.say(open, "before the stream");
        TestAppStream stream = TestAppStream.create(app, "message");
        List<String> texts = IntStream.range(0, 5).mapToObj(Integer::toString).toList();
        texts.forEach(text -> alice.say(open, text));

        String query = "";
        for (String text : texts) {
            try (AppStreamListener listener = stream.listen(query)) {
                JsonNode frame = listener.nextIn(open);
                assertThat(frame.at("/data/text").textValue()).isEqualTo(text);
                query = "?cursor=" + frame.at("/meta/cursor").textValue();
            }
        }
        alice.say(open, "purged");
        try (AppStreamListener listener = stream.listen("?purge=1")) {
            alice.say(open, "fresh");
            assertThat(listener.nextTextIn(open)).isEqualTo("fresh");
        }
    }

    @Test
    void aBacklogOfManyBatchesArrivesWholeAndInOrder() {
        TestChannel open = publicChannel();
        TestAppStream stream = TestAppStream.create(app, "message");
        List<String> sent = User.create(15).parallelStream()
                .flatMap(user -> IntStream.range(0, 15).mapToObj(i -> user.say(open, "number " + i)))
                .sorted(Comparator.comparingLong(Long::parseLong))
                .toList();

        try (AppStreamListener listener = stream.listen()) {
            sent.forEach(id -> assertThat(summary(listener.nextIn(open))).isEqualTo("message " + id));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {-1, 999_999_999_999L})
    void aPositionThatIsNotInTheJournalIsReported(long position) {
        TestChannel open = publicChannel();
        TestAppStream stream = TestAppStream.create(app, "message");
        new Database("streaming")
                .column(
                        "update app_stream set position = ? where client_id = ? returning id",
                        position,
                        app.clientId());

        try (AppStreamListener listener = stream.listen()) {
            assertThat(listener.next().at("/meta/type").textValue()).isEqualTo("gap");
            alice.say(open, "after the gap");
            assertThat(listener.nextTextIn(open)).isEqualTo("after the gap");
        }
    }

    @Test
    void aNewConnectionReplacesTheOldAndADeletionEndsIt() {
        TestChannel open = publicChannel();
        TestAppStream stream = TestAppStream.create(app, "message");
        try (AppStreamListener first = stream.listen("?auto_delete=1");
                AppStreamListener second = stream.listen()) {
            alice.say(open, "for the second");
            assertThat(first.nextIn(open).at("/control/close_code").asInt()).isEqualTo(4409);
            assertThat(second.nextTextIn(open)).isEqualTo("for the second");

            app.delete(stream.path()).expect(200);
            assertThat(second.closeCode()).isEqualTo(4404);
        }
        stream.attempt("").refused(404, "not-found");
    }

    @Test
    void aStreamMayBeDeletedWithItsConnection() {
        // Not a public type, or other tests' events would reach it, and a failed write would show that it has ended.
        TestAppStream stream = TestAppStream.create(app, "mute");
        stream.listen("?auto_delete=1").close();

        Eventually.holds(() -> app.get(stream.path()).expect(404));
    }

    private TestChannel publicChannel() {
        return alice.openChannel(json("{'type': 'com.example.square', 'writers': {'any_user': true}}"));
    }

    private static JsonNode nextAbout(User user, AppStreamListener listener, TestChannel channel) {
        return Stream.generate(() -> listener.nextIn(channel))
                .filter(frame -> frame.at("/data/user/id").asText().equals(user.id()))
                .findFirst()
                .orElseThrow();
    }

    private static String summary(JsonNode frame) {
        JsonNode meta = frame.get("meta");
        return meta.path("type").asText() + " " + meta.path("id").asText()
                + (meta.path("is_deleted").asBoolean() ? " deleted" : "");
    }
}
