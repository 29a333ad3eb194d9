package io.parley.acceptance.streaming;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.LiveStream;
import io.parley.testing.Eventually;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestApp;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a user stream carries besides one channel's messages. */
class FeedsIT {
    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void aBrandNewPrivateMessageReachesAStreamedInbox() {
        try (LiveStream stream = new LiveStream(bob)) {
            stream.subscribe("/channels", "&subscription_id=inbox").expect(200);

            TestReply sent = alice.sendPrivately("psst", bob);

            JsonNode message = stream.next("message");
            assertThat(message.at("/data/0/text").textValue()).isEqualTo("psst");
            assertThat(message.at("/meta/subscription_ids")).isEqualTo(json("['inbox']"));
            assertThat(stream.next("channel").get("data"))
                    .isEqualTo(bob.get("/channels?include_recent_message=1&ids="
                                    + TestChannel.of(sent).id())
                            .data());
        }
    }

    @Test
    void anInboxFollowsSubscriptionsMarkersAndEditsWithinItsFilter() {
        TestChannel ignored = alice.openChannel(json("{'type': 'a.other', 'readers': {'any_user': true}}"));
        TestChannel channel = alice.openChannel(bob);
        String id = alice.say(channel, "unread");
        try (LiveStream stream = new LiveStream(bob, "&include_annotations=1")) {
            stream.subscribe("/channels", "&channel_types=com.example.chat").expect(200);

            bob.subscribe(ignored);
            bob.subscribe(channel);
            JsonNode joined = stream.next("channel").at("/data/0");
            assertThat(joined.get("id").textValue()).isEqualTo(channel.id());
            assertThat(joined.get("has_unread").booleanValue()).isTrue();

            bob.mark(channel, id);
            awaitChannel(stream, frame -> !frame.at("/data/0/has_unread").booleanValue());

            alice.put(channel.path(), json("{'annotations': [{'type': 'a.b', 'value': {}}]}"))
                    .expect(200);
            awaitChannel(stream, frame -> frame.at("/data/0/annotations").size() == 1);

            bob.delete(channel.path() + "/subscribe").expect(200);
            assertThat(awaitChannel(
                                    stream,
                                    frame -> frame.at("/meta/is_deleted").asBoolean())
                            .at("/meta/deleted_id")
                            .textValue())
                    .isEqualTo(channel.id());
        }
    }

    /** They are served by one batch, and differ in role, options, read state and how they stand to the author. */
    @Test
    void eachViewersLastChannelFrameIsWhatTheyWouldFetch() {
        User muter = User.create();
        User blocked = User.create();
        User reader = User.create();
        TestChannel channel = alice.openChannel(json(
                "{'type': 'a.b', 'auto_subscribe': true, 'editors': {'user_ids': [?]}, 'writers': {'user_ids': [?, ?]},"
                        + " 'readers': {'user_ids': [?]}, 'annotations': [{'type': 'a.b', 'value': {}}]}",
                bob.handle(),
                muter.handle(),
                blocked.handle(),
                reader.handle()));
        Stream.of(bob, muter, blocked, reader).forEach(member -> member.subscribe(channel));
        muter.post("/users/" + bob.id() + "/mute").expect(200);
        bob.post("/users/" + blocked.id() + "/block").expect(200);
        String counted = "&include_unread_count=1";
        List<Viewer> viewers = List.of(
                new Viewer(alice, counted + "&include_marker=1&include_annotations=1"),
                new Viewer(bob, counted),
                new Viewer(bob, "&include_html=0"),
                new Viewer(muter, counted),
                new Viewer(blocked, counted),
                new Viewer(reader, counted));

        alice.mark(channel, alice.say(channel, "first, for " + muter.handle()));
        bob.say(channel, "second, for " + muter.handle() + " and " + reader.handle());

        for (Viewer viewer : viewers) {
            Eventually.holds(() -> assertThat(viewer.lastChannelFrame()).isEqualTo(viewer.fetch(channel)));
            viewer.stream.close();
        }
        assertThat(viewers.stream()
                        .map(viewer -> viewer.last.at("/0/unread_count").asInt(-1)))
                .containsExactly(1, 2, -1, 1, 1, 2);
        assertThat(viewers.stream()
                        .map(viewer -> viewer.last.at("/0/mention_count").asInt(-1)))
                .containsExactly(0, 0, -1, 1, 0, 1);
        assertThat(viewers.get(4).last.get(0).has("recent_message")).isFalse();
    }

    @Test
    void subscribersComeAndGo() {
        TestChannel channel = alice.openChannel(bob);
        try (LiveStream stream = new LiveStream(alice)) {
            stream.subscribe(channel.path() + "/subscribers", "").expect(200);

            bob.subscribe(channel);
            bob.delete(channel.path() + "/subscribe").expect(200);

            JsonNode came = stream.next("user");
            assertThat(JsonNodes.each(came.get("data"), "id")).containsExactly(bob.id());
            assertThat(came.get("meta").has("is_deleted")).isFalse();
            assertThat(stream.next("user").at("/meta/deleted_id").textValue()).isEqualTo(bob.id());
        }
    }

    @Test
    void theTokenFeedShowsProfileAndGrantChanges() {
        TestApp app = TestApp.create();
        User throughApp = bob.grant(app, "messages");
        try (LiveStream stream = new LiveStream(throughApp)) {
            assertThat(stream.subscribe("/token", "").meta().has("subscription_id"))
                    .isTrue();

            bob.call("PATCH", "/users/me", json("{'name': 'Robert'}")).expect(200);
            assertThat(stream.next("user").at("/data/0/name").textValue()).isEqualTo("Robert");

            bob.grant(app, "follow");
            assertThat(stream.next("token").at("/data/0/app/client_id").textValue())
                    .isEqualTo(app.clientId());
        }
    }

    @Test
    void aMarkerReachesItsUsersDevicesAndNobodyElse() {
        TestChannel channel = alice.openChannel(bob);
        try (LiveStream phone = new LiveStream(bob);
                LiveStream desktop = new LiveStream(bob, "&channel_ack=1");
                LiveStream narrow = new LiveStream(bob.withScopes("public_messages"));
                LiveStream alices = new LiveStream(alice)) {
            phone.subscribe(channel, "&subscription_id=chat").expect(200);
            alices.subscribe(channel);

            JsonNode marker = bob.mark(channel, "41");
            bob.post("/posts/marker", json("{'name': 'global', 'id': 2}")).expect(200);
            alice.mark(channel, "43");

            JsonNode onPhone = phone.next().get("meta");
            assertThat(onPhone.get("marker")).isEqualTo(marker);
            assertThat(onPhone.get("subscription_ids")).isEqualTo(json("['chat']"));
            assertThat(phone.next().at("/meta/marker/name").textValue()).isEqualTo("global");
            assertThat(desktop.next().at("/meta/marker")).isEqualTo(marker);
            JsonNode ack = desktop.next();
            assertThat(ack.get("type").textValue()).isEqualTo("ChannelAck");
            assertThat(ack.get("data"))
                    .isEqualTo(json("{'user_id': ?, 'channel_id': ?, 'last_read_id': '41'}", bob.id(), channel.id()));
            assertThat(narrow.next().at("/meta/marker/name").textValue()).isEqualTo("global");
            assertThat(alices.next().at("/meta/marker/id").textValue()).isEqualTo("43");
        }
    }

    @Test
    void typingReachesOnlyThoseWhoAskAndIsNeverReplayed() {
        TestChannel channel = alice.openChannel(bob);
        try (LiveStream asking = new LiveStream(bob);
                LiveStream plain = new LiveStream(bob)) {
            asking.subscribe(channel, "&include_typing=1").expect(200);
            plain.subscribe(channel);
            alice.say(channel, "first");
            assertThat(List.of(asking.nextText(), plain.nextText())).containsOnly("first");
            String before = asking.resumeOptions();

            User.create().post(channel.path() + "/typing").refused(403, "forbidden");
            bob.post(channel.path() + "/typing").expect(204);
            alice.post(channel.path() + "/typing").expect(204);

            JsonNode notice = asking.next("typing");
            assertThat(notice.at("/meta/channel_id").textValue()).isEqualTo(channel.id());
            assertThat(JsonNodes.each(notice.get("data"), "id")).containsExactly(alice.id());
            alice.say(channel, "second");
            assertThat(plain.next().at("/data/0/text").textValue()).isEqualTo("second");
            try (LiveStream resumed = new LiveStream(bob, before)) {
                assertThat(resumed.next().at("/data/0/text").textValue()).isEqualTo("second");
            }
        }
    }

    private static final class Viewer {
        final User user;
        final String options;
        final LiveStream stream;
        JsonNode last;

        Viewer(User user, String options) {
            this.user = user;
            this.options = options;
            this.stream = new LiveStream(user, options);
            stream.subscribe("/channels", "").expect(200);
        }

        JsonNode lastChannelFrame() {
            stream.arrived().stream()
                    .filter(frame -> frame.at("/meta/type").asText().equals("channel"))
                    .forEach(frame -> last = frame.get("data"));
            return last;
        }

        JsonNode fetch(TestChannel channel) {
            return user.get("/channels?include_recent_message=1&ids=" + channel.id() + options)
                    .data();
        }
    }

    private static JsonNode awaitChannel(LiveStream stream, Predicate<JsonNode> wanted) {
        return Stream.generate(() -> stream.next("channel"))
                .filter(wanted)
                .findFirst()
                .orElseThrow();
    }
}
