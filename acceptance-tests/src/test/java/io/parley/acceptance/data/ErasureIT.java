package io.parley.acceptance.data;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.auth.Person;
import io.parley.acceptance.auth.Registration;
import io.parley.acceptance.auth.TestKeycloakAdmin;
import io.parley.acceptance.support.LiveStream;
import io.parley.acceptance.support.MostlyWaits;
import io.parley.acceptance.support.TestStack;
import io.parley.acceptance.support.TestTokens;
import io.parley.testing.Client;
import io.parley.testing.Database;
import io.parley.testing.Eventually;
import io.parley.testing.TestApp;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.util.List;
import org.junit.jupiter.api.Test;

@MostlyWaits
class ErasureIT {
    /** More than two batches. */
    private static final int MANY = 450;

    /** What is kept: a number that no longer stands for anybody. */
    private static final List<String> BARE_IDS = List.of(
            "auth.erasure.user_id",
            "channels.erasure.user_id",
            "messages.erasure.user_id",
            "markers.erasure.user_id",
            "streaming.erasure.user_id",
            "posts.erasure.user_id",
            "files.erasure.user_id",
            "channels.channel.owner_id",
            "messages.channel.owner_id");

    @Test
    void aUserErasesThemselvesFromEveryDatabase() {
        Life life = new Life();
        User user = life.user;
        Client staleReplica = new Client(TestTokens.internalTokenOf(user));
        TestChannel open = life.friend.openChannel(json("{'type': 'com.example.chat', 'writers': {'any_user': true}}"));
        addCopies(life);
        assertThat(Traces.ofText(life.word))
                .contains(
                        "auth.account",
                        "channels.channel",
                        "messages.message",
                        "markers.marker",
                        "streaming.user_stream",
                        "streaming.stream_filter",
                        "streaming.rule",
                        "streaming.delta_queue",
                        "posts.content",
                        "posts.hashtag",
                        "files.file");
        List<String> blobs = new Database("files").column("""
                select value ->> 'key' from (select user_id, blobs from file union all select user_id, blobs from picture) own,
                json_each(blobs::json) where user_id = %s""".formatted(user.id()));
        assertThat(Traces.ofText(user.name())).contains("keycloak.user_entity");

        user.delete("/users/me?confirm=" + user.name()).expect(202);

        user.get("/channels").refused(401, "not-authorized", "deleted");
        assertErased(life);
        user.get("/channels").refused(401, "not-authorized", "deleted");

        assertThat(blobs)
                .hasSize(6)
                .allSatisfy(key -> Eventually.holds(() -> assertThat(
                                TestStack.LAUNCHER.data().resolve("files/" + key.substring(0, 2) + "/" + key))
                        .doesNotExist()));

        // An internal token outlives its account, so these are writes that lost a race with the erasure.
        post(staleReplica, "messages", open.messages(), json("{'text': ?}", life.word));
        post(staleReplica, "channels", "/channels", life.diary());
        post(staleReplica, "channels", open.path() + "/subscribe", json("{}"));
        post(staleReplica, "markers", "/markers", json("{'name': ?, 'id': 1}", life.word));
        post(staleReplica, "posts", "/posts", json("{'text': ?}", life.word));
        post(staleReplica, "posts", "/users/" + life.friend.id() + "/follow", json("{}"));
        post(staleReplica, "files", "/files", json("{'type': ?}", life.word));
        post(staleReplica, "streaming", "/filters", life.filterRules());
        post(staleReplica, "notifications", "/tracks", json("{'pattern': ?}", life.word));
        post(staleReplica, "auth", "/users/" + life.friend.id() + "/mute", json("{}"));
        assertErased(life);
    }

    @Test
    void anOperatorsDeletionErasesTooAndOthersKeepWhatIsTheirs() {
        Life life = new Life();
        User friend = life.friend;
        String subject = new Database("auth")
                .column("select subject from account where handle = ?", life.user.name())
                .get(0);

        TestChannel group = TestChannel.of(friend.sendPrivately("Hello, both", life.user, User.create()));
        TestChannel inherited = life.user.openChannel();
        life.user.giveRole(inherited, friend, "editor");
        TestApp app = TestApp.create();
        String filter = life.user
                .grant(app, "messages")
                .post("/filters", life.filterRules())
                .id();
        String appStream = app.post(
                        "/streams", json("{'object_types': ['message'], 'type': 'long_poll', 'filter_id': ?}", filter))
                .id();
        User other = User.create();
        TestChannel deserted = TestChannel.of(other.sendPrivately("Hello", life.user));

        try (LiveStream stream = new LiveStream(friend)) {
            stream.subscribe(life.friends);
            TestKeycloakAdmin.delete("/users/" + subject);

            assertThat(stream.nextMessage().get("is_deleted").booleanValue()).isTrue();
        }
        assertErased(life);

        JsonNode tombstone = friend.get(life.friends.message(life.message) + "?include_annotations=1")
                .data();
        assertThat(tombstone.get("is_deleted").booleanValue()).isTrue();
        assertThat(tombstone.has("text")).isFalse();
        assertThat(friend.view(life.friends).get("mention_count").intValue()).isZero();
        assertThat(friend.view(life.own).has("owner")).isFalse();
        assertThat(friend.view(inherited).at("/owner/id").textValue()).isEqualTo(friend.id());
        assertThat(friend.get(life.group.members()).ids()).containsExactly(friend.id());
        assertThat(friend.get(life.own.messages()).ids()).containsExactly(life.mention);
        assertThat(friend.view(life.conversation).get("you_subscribed").booleanValue())
                .isTrue();
        assertThat(friend.get("/posts/" + life.friendsPost + "/replies").texts())
                .containsExactly("Hello, " + life.user.handle(), "");
        assertThat(friend.get("/posts/" + life.friendsPost)
                        .data()
                        .get("num_reposts")
                        .intValue())
                .isZero();
        Eventually.holds(() -> assertThat(friend.counts())
                .isEqualTo(json("{'following': 0, 'followers': 0, 'posts': 1, 'stars': 0}")));
        friend.say(life.own, "it outlives its owner");
        friend.say(life.friends, "still here");
        friend.say(group, "two of us are left");
        other.post(deserted.messages(), json("{'text': 'Hello'}")).refused(403, "channel-inactive", "deleted");
        assertThat(app.get("/streams/" + appStream).data().get("filter"))
                .isEqualTo(json("{'id': ?, 'match_policy': 'include_any', 'clauses': []}", filter));
    }

    @Test
    void neitherAnAccidentNorAnotherAppDeletesAnAccount() {
        User alice = User.create();
        String confirmed = "/users/me?confirm=" + alice.name();
        Person pat = Person.create();

        alice.delete("/users/me").refused(400, "invalid-input", "confirm");
        alice.delete("/users/me?confirm=yes").refused(400, "invalid-input", "confirm");
        alice.withScopes("messages", "export").delete(confirmed).refused(403, "missing-scope", "update_profile");
        Registration.create()
                .apiToken(pat, "update_profile")
                .delete("/users/me?confirm=" + pat.login())
                .refused(403, "forbidden", "own apps");
        alice.get("/token").expect(200);
    }

    /** The friend's own message and post still say the name. */
    private static void assertErased(Life life) {
        Eventually.holds(
                () -> assertThat(Traces.ofUserId(life.user.id())).containsExactlyInAnyOrderElementsOf(BARE_IDS));
        Eventually.holds(() -> assertThat(Traces.ofText(life.word)).isEmpty());
        Eventually.holds(() -> assertThat(Traces.ofText(life.user.name()))
                .containsExactlyInAnyOrder("messages.message", "posts.content", "posts.post"));
    }

    private static void addCopies(Life life) {
        new Database("messages").execute("""
                insert into message (id, channel_id, user_id, created_at, client_id, client_name, client_link, text, thread_id, machine_only)
                select nextval('message_id'), channel_id, user_id, created_at, client_id, client_name, client_link, text, thread_id, false
                from message, generate_series(1, %d) where id = %s""".formatted(MANY, life.message));
        new Database("messages").execute("""
                update head set (messages, position, recent_message_id) =
                    (select count(*), max(id), max(id) from message where channel_id = head.channel_id)
                where channel_id = %s""".formatted(life.friends.id()));
        new Database("markers")
                .execute("insert into marker select %s, '%s' || n, 1, 1, 0, 1, now() from generate_series(1, %d) n"
                        .formatted(life.user.id(), life.word, MANY));
    }

    private static void post(Client client, String service, String path, JsonNode body) {
        new TestReply(client.request()
                        .baseUri(TestStack.urlOf(service))
                        .contentType("application/json")
                        .body(body.toString())
                        .post(path))
                .expect(200);
    }
}
