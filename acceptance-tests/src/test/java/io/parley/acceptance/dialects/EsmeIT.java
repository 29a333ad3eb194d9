package io.parley.acceptance.dialects;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.auth.TestKeycloakAdmin;
import io.parley.acceptance.support.MostlyWaits;
import io.parley.testing.Eventually;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@MostlyWaits
class EsmeIT {

    private final User aliceNatively = User.create();
    private final User bobNatively = User.create();
    private final EsmeClient alice = EsmeClient.of(aliceNatively);
    private final EsmeClient bob = EsmeClient.of(bobNatively);
    private final String word = TestKeycloakAdmin.uniqueName("w");

    @Test
    void aMessageKeepsWhatWasSentWithIt() {
        String id = alice.write(
                        "user/messages",
                        "message",
                        "a < b",
                        "tags",
                        word + ",two words",
                        "via",
                        "Tests",
                        "metadata",
                        "<m><n k='1'>x</n></m>")
                .one("/api/message/id");
        XmlReply message = bob.read("messages/" + id);
        String tag = "W" + word.substring(1);

        assertThat(message.one("//body")).isEqualTo("a < b");
        assertThat(message.all("//tags/tag")).containsExactly(tag, "Two words");
        assertThat(message.one("//source")).isEqualTo("Tests");
        assertThat(message.one("//metadata/m/n[@k='1']")).isEqualTo("x");
        assertThat(message.one("//date")).endsWith(" GMT");
        assertThat(message.one("//conversation")).isEmpty();
        assertThat(bobNatively.get("/posts/tag/" + word).ids()).containsExactly(id);
        assertThat(bob.read("tags/" + word + "/messages").one("/api/tag/name")).isEqualTo(tag);
        assertThat(bob.bodies("user/tags/" + word + "/messages?history=5")).containsExactly("a < b");
        bob.get("user/tags/" + word + "x").expect(403);
    }

    @Test
    void metadataThatIsNoXmlIsText() {
        assertThat(List.of("{\"a\": \"<\"}", "</metadata><b/><metadata>", "</a><a>", "<!DOCTYPE a><b/>", "<p:b/>"))
                .allSatisfy(metadata -> assertThat(alice.write("user/messages", "message", "m", "metadata", metadata)
                                .one("//metadata"))
                        .isEqualTo(metadata));
    }

    @Test
    void jsonComesByAcceptOrBySuffix() {
        alice.write("messages", "message", "hi", "tags", "a");
        JsonNode bySuffix = alice.get("user/messages.json?history=1").json();

        assertThat(bySuffix.at("/messages/0/tags")).isEqualTo(json("['A']"));
        assertThat(new TestReply(alice.request().accept("application/json").get("/api2/user/messages?history=1"))
                        .json())
                .isEqualTo(bySuffix);
    }

    @Test
    void eachLoginHasItsOwnQueue() {
        alice.write("user/followees", "userId", bobNatively.name());
        alice.get("user/messages").expect(204);
        EsmeClient other = EsmeClient.of(aliceNatively);
        bob.write("user/messages", "message", "one");

        assertThat(alice.bodies("user/messages?history=9")).containsExactly("one");
        assertThat(alice.bodies("user/messages?timeout=30&history=0")).containsExactly("one");
        alice.get("user/messages").expect(204);
        assertThat(other.bodies("user/messages?timeout=30")).containsExactly("one");
        assertThat(bob.read("user/followers").all("/api/followers/user/id")).containsExactly(aliceNatively.id());
        alice.call("DELETE", "user/followees/" + bobNatively.id()).expect(200);
        assertThat(alice.read("user/followees").all("//user")).isEmpty();
    }

    @Test
    void aSecondPollEndsTheWaitingOne() {
        List<CompletableFuture<TestReply>> polls =
                Stream.of(1, 2).map(any -> poll(alice, 120)).toList();
        assertThat(((TestReply) CompletableFuture.anyOf(polls.get(0), polls.get(1))
                                .orTimeout(60, TimeUnit.SECONDS)
                                .join())
                        .status())
                .isEqualTo(204);
        aliceNatively.publish("woken");

        assertThat(polls)
                .map(poll -> poll.join().text())
                .filteredOn(text -> text.contains("woken"))
                .hasSize(1);
    }

    /** Longer than any other call between services may take. */
    @Test
    void aPollWaitsItsWholeTime() {
        Instant start = Instant.now();
        alice.get("user/messages?timeout=22").expect(204);

        assertThat(Duration.between(start, Instant.now())).isGreaterThanOrEqualTo(Duration.ofMillis(21_900));
    }

    @Test
    void aConversationComesOldestFirst() {
        String root = alice.write("user/messages", "message", "root").one("//message/id");
        alice.get("conversations/" + root + "/messages").expect(204);
        bob.write("conversations/" + root + "/messages", "message", "reply");

        assertThat(bob.bodies("conversations/" + root)).containsExactly("root", "reply");
        assertThat(bob.read("conversations/" + root).all("//message/conversation"))
                .containsExactly(root, root);
        assertThat(alice.bodies("conversations/" + root + "/messages?timeout=30"))
                .containsExactly("reply");
        bob.get("conversations/9007199254740990").expect(404);
    }

    @Test
    void aPoolIsAPrivateChannelWithThreePermissions() {
        String id = alice.write("pools", "poolName", word).one("/api/pool/id");
        String pool = "pools/" + id;
        alice.post("pools", "poolName", word).expect(403);
        bob.get(pool + "/messages?history=1").expect(403);

        alice.write(pool + "/users", "userId", bobNatively.name(), "permission", "Read", "realm", "Native");
        bob.get(pool + "/messages").expect(204);
        bob.post(pool + "/messages", "message", "no").expect(403);
        alice.write("user/messages", "message", "inside", "pool", word, "tags", "a,b");
        assertThat(bob.bodies(pool + "/messages?timeout=30")).containsExactly("inside");
        assertThat(bob.bodies("user/messages?timeout=30")).containsExactly("inside");

        alice.write(pool + "/users", "userId", bobNatively.id());
        bob.write(pool + "/messages", "message", "now I may", "tags", "a");
        bob.post(pool + "/users", "userId", bobNatively.id(), "permission", "Admin")
                .expect(403);
        assertThat(bob.bodies(pool + "/messages?history=9&filter_tags=B,a")).containsExactly("inside");
        assertThat(bob.bodies("user/messages?history=9")).containsExactly("now I may", "inside");
        assertThat(bob.read(pool + "/users").all("//permission")).containsExactlyInAnyOrder("Admin", "Write");
        assertThat(bob.read("pools").all("//pool/name")).containsExactly(word);
        assertThat(bobNatively.get("/channels/" + id + "/messages").data()).hasSize(2);

        alice.write(pool + "/users/" + bobNatively.id(), "_method", "DELETE");
        alice.write(pool + "/messages", "message", "behind Bob's back");
        assertThat(bob.get("user/messages?timeout=1").text()).doesNotContain("behind");
        alice.call("DELETE", pool).expect(200);
        alice.get(pool).expect(403);
    }

    @Test
    void aMessageForAnUnknownOrDoubtfulPoolGoesNowhere() {
        alice.post("user/messages", "message", "secret", "pool", word).expect(403);
        aliceNatively
                .post("/api2/user/messages", json("{'message': 'secret', 'pool': [?]}", word))
                .expect(403);
        String own = alice.write("pools", "poolName", "own").one("//id");
        alice.post("conversations/" + bobNatively.publish("public") + "/messages", "message", "secret", "pool", own)
                .expect(403);
        Stream.of(bob, EsmeClient.of(User.create()))
                .forEach(maker -> maker.write(
                        "pools/" + maker.write("pools", "poolName", word).one("//id") + "/users",
                        "userId",
                        aliceNatively.id()));
        alice.post("user/messages", "message", "secret", "pool", word).expect(403);

        assertThat(alice.bodies("user/messages?history=9")).isEmpty();
    }

    @Test
    void tracksAreTheNativeOnes() {
        assertThat(alice.write("user/tracks", "track", word).one("/api/track")).isEqualTo("true");
        String track = "user/tracks/" + aliceNatively.get("/tracks").ids().get(0);
        assertThat(alice.read(track).one("/api/tracking/@pattern")).isEqualTo(word);
        alice.get(track + "/messages").expect(204);
        bobNatively.publish("about " + word);

        assertThat(alice.bodies(track + "/messages?timeout=30")).containsExactly("about " + word);
        assertThat(alice.bodies("user/messages?timeout=30")).containsExactly("about " + word);
        Eventually.holds(
                () -> assertThat(alice.bodies(track + "/messages?history=9")).containsExactly("about " + word));
        alice.call("DELETE", track).expect(200);

        alice.write("tags/" + word + "/followers");
        assertThat(alice.read("user/tracks").all("//@pattern")).containsExactly("#" + word);
        alice.call("DELETE", "tags/" + word + "/followers").expect(200);
        assertThat(aliceNatively.get("/tracks").ids()).isEmpty();
    }

    @Test
    void actionsAreTheNativeOnes() {
        String pool = alice.write("pools", "poolName", word).one("//id");
        XmlReply made = alice.write(
                "user/actions",
                "name",
                "Quiet",
                "test",
                bobNatively.handle() + "|pool:" + word + "|#drop",
                "action",
                "filter");
        String action = "user/actions/" + made.one("/api/action/@id");
        assertThat(made.one("//@test")).isEqualTo("@" + bobNatively.id() + " | pool:" + pool + " | #drop");
        assertThat(alice.post("user/actions", "name", "Bad", "test", "any &", "action", "filter")
                        .expect(403)
                        .text())
                .contains("position 6");

        Stream.of("#drop it", "keep it").forEach(aliceNatively::publish);
        assertThat(alice.bodies("user/messages?timeout=30")).containsExactly("keep it");
        assertThat(alice.write(action, "_method", "PUT", "enabled", "false").one("//@enabled"))
                .isEqualTo("false");
        assertThat(JsonNodes.each(aliceNatively.get("/actions").data(), "enabled"))
                .containsExactly("false");
        bob.get(action).expect(404);
        alice.call("DELETE", action).expect(200);
        assertThat(alice.read("user/actions").all("//action")).isEmpty();
    }

    private static CompletableFuture<TestReply> poll(EsmeClient login, int timeout) {
        return CompletableFuture.supplyAsync(
                () -> login.get("user/messages?timeout=" + timeout), task -> new Thread(task).start());
    }
}
