package io.parley.acceptance.dialects;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Client;
import io.parley.testing.TestApp;
import io.parley.testing.TestChannel;
import io.parley.testing.TestTarget;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What pnut's clients ask about the server and their app, and the parts that they ask to be left out. */
class PnutSystemIT {
    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void theConfigurationHasTheRealLimits() {
        assertThat(Client.anonymous().get("/v1/sys/config").data()).isEqualTo(json("""
                {'file': {'max_size_bytes': 104857600, 'audio_max_size_bytes': 104857600},
                 'message': {'max_length': 2048},
                 'post': {'max_length': 256, 'seconds_between_duplicates': 120},
                 'rate_limit': {
                   'anonymous': {'reads': 600, 'read_reset_seconds': 60},
                   'authorized': {'reads': 6000, 'read_reset_seconds': 60, 'writes': 600, 'write_reset_seconds': 60},
                   'seconds_banned': 0},
                 'raw': {'max_length': 8192},
                 'user': {'description_max_length': 256, 'name_max_length': 50, 'username_max_length': 20}}"""));
        assertThat(alice.get("/v0/sys/config").data().at("/rate_limit/anonymous"))
                .isEqualTo(json("{'reads': 600, 'seconds_between_reset': 60}"));
    }

    /** Other tests add and delete things meanwhile. Only the count of messages never falls. */
    @Test
    void theStatisticsAreCounted() {
        int before =
                alice.get("/v0/sys/stats").data().at("/counts/messages/created").intValue();
        alice.sendPrivately("one more", bob).expect(200);
        alice.publish("one");
        TestUpload.image(alice);

        JsonNode stats = Client.anonymous().get("/v1/sys/stats").data();

        assertThat(stats.at("/messages/created").intValue()).isGreaterThan(before);
        assertThat(List.of("/posts/created", "/files/created", "/users/created", "/clients/public"))
                .allMatch(count -> stats.at(count).intValue() > 0);
    }

    @Test
    void aTextIsProcessedAsAPostUnlessItIsSaidToBeAMessage() {
        JsonNode rich = json("{'text': ?}", bob.handle() + " #tea [x](https://example.com)");
        JsonNode lengthy = json("{'text': ?}", "x".repeat(257));

        JsonNode processed = alice.post("/v1/text/process", rich).data();

        JsonNode posted = alice.post("/v1/posts", rich).json().at("/data/content");
        assertThat(List.of("text", "html", "entities"))
                .allMatch(part -> processed.get(part).equals(posted.get(part)));
        assertThat(alice.post("/v0/text/process", rich)
                        .data()
                        .at("/links/0/link")
                        .asText())
                .isEqualTo("https://example.com");
        alice.post("/v1/text/process", lengthy).refused(400, "limit-exceeded", "256");
        alice.post("/v1/text/process?object_type=message", lengthy).expect(200);
    }

    @Test
    void anAppListsItsUsersWhole() {
        TestApp app = TestApp.create();
        List<User> users = User.create(21);
        users.forEach(user -> user.grant(app, "files"));
        List<String> ids = users.stream().map(User::id).toList();

        JsonNode tokens = app.get("/v1/apps/me/users/tokens").data();

        assertThat(tokens).map(token -> token.at("/user/id").asText()).containsExactlyInAnyOrderElementsOf(ids);
        assertThat(tokens.findValues("storage")).isEmpty();
        assertThat(app.get("/v1/apps/me/users/ids").data())
                .map(JsonNode::textValue)
                .containsExactlyInAnyOrderElementsOf(ids);
        alice.get("/v1/apps/me/users/ids").refused(403, "wrong-token-kind");
    }

    @Test
    void aUserCanBeLeftOutForTheirId() {
        TestChannel channel = alice.openChannel(bob);
        String post = "/posts/" + alice.publish("hi");
        bob.follow(alice);

        for (String path : List.of(post, channel.message(alice.say(channel, "hi")), channel.path(), "/token")) {
            JsonNode object = alice.get("/v1" + path + "?include_user=0").data();
            assertThat(object.path("user_id").textValue()).as(path).isEqualTo(alice.id());
            assertThat(object.has("user")).as(path).isFalse();
        }
        JsonNode older = bob.get("/v0" + post + "?include_user=0&include_client=0&include_counts=0")
                .data();
        assertThat(older.get("user").textValue()).isEqualTo(alice.id());
        assertThat(older.get("source").textValue()).isEqualTo(TestTarget.CLIENT_ID);
        assertThat(older.has("user_id") || older.has("counts")).isFalse();
        assertThat(alice.get("/v1/users/me/followers?include_user=0").data()).isEqualTo(json("[?]", bob.id()));
    }

    @Test
    void aSearchOfChannelsAloneFindsAllThatTheCallerMayRead() {
        TestChannel shared = alice.openChannel(bob);
        TestChannel closed = alice.openChannel();
        String first = alice.say(shared, "first");
        String second = alice.say(shared, "second");
        alice.say(closed, "secret");
        String search = "/v1/channels/messages/search?channel_ids=" + shared.id() + "," + closed.id();

        assertThat(bob.get(search).ids()).containsExactly(second, first);
        assertThat(bob.get(search + "&q=first").ids()).containsExactly(first);
        bob.get(search + "&is_sticky=1").expect(400);
    }
}
