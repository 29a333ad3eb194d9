package io.parley.acceptance.dialects;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.auth.Person;
import io.parley.testing.Client;
import io.parley.testing.Eventually;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.restassured.specification.RequestSpecification;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PnutIT {
    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void aPostHasPnutsShape() {
        JsonNode raw = json("{'com.example.a': [{'n': 1}, {'n': 2}], 'io.pnut.core.language': [{'language': 'en'}]}");
        JsonNode post = created(alice.post(
                "/v1/posts?include_raw=1",
                json("{'text': ?, 'raw': ?}", bob.handle() + " #tea [x](https://example.com)", raw)));

        assertThat(post.at("/content/entities/mentions/0"))
                .isEqualTo(json(
                        "{'text': ?, 'id': ?, 'pos': 0, 'len': ?, 'is_leading': true}",
                        bob.name(),
                        bob.id(),
                        bob.handle().length()));
        assertThat(post.at("/content/entities/tags/0/text").asText()).isEqualTo("tea");
        assertThat(post.at("/content/entities/links/0/url").asText()).isEqualTo("https://example.com");
        assertThat(post.get("counts")).isEqualTo(json("{'replies': 0, 'reposts': 0, 'bookmarks': 0, 'threads': 0}"));
        assertThat(post.get("raw")).isEqualTo(raw);
        assertThat(post.at("/user/content/avatar_image/is_default").asBoolean()).isTrue();
        assertThat(post.has("text") || post.has("user_id") || post.has("is_deleted"))
                .isFalse();

        assertThat(bob.get("/v1/posts/search?raw_types=io.pnut.core.language&creator_id=" + alice.id())
                        .data())
                .hasSize(1);

        JsonNode older = bob.get("/v0/posts/" + post.get("id").asText() + "?include_raw=1")
                .data();
        assertThat(older.at("/content/entities/links/0/link").asText()).isEqualTo("https://example.com");
        assertThat(JsonNodes.each(older.get("raw"), "type"))
                .contains("io.pnut.core.language")
                .hasSize(3);
    }

    @Test
    void aPostIsRevisedAndDeletedButNotRepeated() {
        String path = "/v1/posts/"
                + created(alice.post("/v1/posts", json("{'text': 'first'}")))
                        .get("id")
                        .asText();
        alice.post("/v1/posts", json("{'text': 'first'}")).refused(400, "invalid-input", "120");

        assertThat(created(alice.put(path, json("{'text': 'second'}")))
                        .get("is_revised")
                        .asBoolean())
                .isTrue();
        assertThat(texts(alice.get(path + "/revisions"))).contains("first");
        assertThat(alice.delete(path).data().has("content")).isFalse();
    }

    @Test
    void aRetryWithItsKeyMakesOnePost() {
        JsonNode first = created(alice.postWithKey("k", "/v1/posts", json("{'text': 'once'}")));

        assertThat(created(alice.postWithKey("k", "/v1/posts", json("{'text': 'once'}")))
                        .get("id"))
                .isEqualTo(first.get("id"));
        assertThat(alice.get("/v1/users/me/posts").ids()).hasSize(1);
    }

    @Test
    void repostingAndUndoingBothAnswerWithTheOriginal() {
        String original = alice.publish("worth it");
        JsonNode reposted = created(bob.put("/v1/posts/" + original + "/repost", null));
        assertThat(reposted.get("id").asText()).isEqualTo(original);
        assertThat(reposted.get("you_reposted").asBoolean()).isTrue();

        JsonNode repost = bob.get("/v1/users/me/posts").data().get(0);
        String id = repost.get("id").asText();
        assertThat(repost.get("thread_id").asText()).isEqualTo(id);
        assertThat(repost.get("content")).isEqualTo(reposted.get("content"));
        assertThat(repost.at("/repost_of/id").asText()).isEqualTo(original);
        assertThat(alice.put("/v1/posts/" + id + "/bookmark", null).id()).isEqualTo(original);
        assertThat(alice.get("/v1/users/me/bookmarks").ids()).containsExactly(original);
        assertThat(JsonNodes.each(
                        alice.get("/v1/posts/" + original + "/interactions").data(), "action"))
                .containsExactly("bookmark", "repost");
        assertThat(JsonNodes.each(
                        alice.get("/v0/users/me/actions?filters=repost").data(), "action"))
                .containsExactly("repost");

        assertThat(bob.delete("/v1/posts/" + original + "/repost").id()).isEqualTo(original);
        bob.get("/v1/posts/" + id).expect(404);
    }

    @Test
    void oneWhoWasBlockedCanStillUndoARepost() {
        String original = alice.publish("for now");
        created(bob.put("/v1/posts/" + original + "/repost", null));
        alice.put("/v1/users/" + bob.id() + "/block", null).expect(200);
        Eventually.holds(() -> bob.get("/v1/posts/" + original).expect(403));

        assertThat(bob.delete("/v1/posts/" + original + "/repost").data())
                .isEqualTo(json("{'id': ?, 'you_reposted': false}", original));
    }

    @Test
    void thePersonalMarkerServesBothStreams() {
        assertThat(alice.get("/v1/posts/streams/me").meta().get("marker")).isEqualTo(json("{'name': 'personal'}"));
        List<String> ids = Stream.of("1", "2", "3").map(alice::publish).toList();
        mark("", ids.get(1));
        JsonNode back = mark("", ids.get(0));

        assertThat(back.get("last_read_id").asText()).isEqualTo(ids.get(1));
        assertThat(texts(alice.get("/v1/posts/streams/me?since_id=marker"))).containsExactly("3", "2");
        assertThat(texts(alice.get("/v1/posts/streams/unified?since_id=last_read")))
                .containsExactly("3");
        assertThat(mark("?reset_read_id=1", ids.get(0)).get("last_read_id").asText())
                .isEqualTo(ids.get(0));

        JsonNode newest = created(alice.post("/v1/posts?update_marker=1", json("{'text': '4'}")));
        assertThat(alice.get("/v1/posts/streams/unified").meta().at("/marker/id"))
                .isEqualTo(newest.get("id"));
        alice.post("/v1/markers", json("?", Collections.nCopies(11, json("{'name': 'global', 'id': 1}"))))
                .expect(400);
    }

    @Test
    void aUserIsEditedFollowedAndFound() {
        JsonNode edited = alice.call(
                        "PATCH", "/v1/users/me", json("{'content': {'text': 'see [me](https://example.com)'}}"))
                .data();

        assertThat(edited.at("/content/markdown_text").asText()).isEqualTo("see [me](https://example.com)");
        assertThat(bob.put("/v1/users/" + alice.handle() + "/follow", null)
                        .data()
                        .get("you_follow")
                        .asBoolean())
                .isTrue();
        assertThat(alice.get("/v1/users/me/followers").ids()).containsExactly(bob.id());
        assertThat(bob.get("/v1/users?ids=" + alice.id() + "%2C+" + bob.id()).ids())
                .containsExactlyInAnyOrder(alice.id(), bob.id());
        assertThat(bob.get("/v1/token").data().at("/user/id").asText()).isEqualTo(bob.id());
        assertThat(bob.get("/v1/users/" + alice.id() + "/avatar?w=50&h=500")
                        .expect(302)
                        .header("Location"))
                .endsWith("?w=50&h=500");
    }

    @Test
    void aChannelKeepsItsAclAndItsMessages() {
        JsonNode channel = created(alice.post(
                "/v1/channels",
                json(
                        "{'type': 'com.example.room', 'acl': {'write': {'user_ids': [?]}, 'read': {'public': true, 'any_user': true}}}",
                        bob.handle())));
        String path = "/v1/channels/" + channel.get("id").asText();
        assertThat(channel.at("/acl/write/user_ids")).isEqualTo(json("[?]", bob.id()));
        assertThat(alice.put(path, json("{'acl': ?}", channel.get("acl")))
                        .data()
                        .get("acl"))
                .isEqualTo(channel.get("acl"));

        String first = created(bob.post(path + "/messages", json("{'text': 'one'}")))
                .get("id")
                .asText();
        created(alice.post(path + "/messages", json("{'text': 'two', 'reply_to': ?}", first)));
        bob.put(path + "/subscribe", null).expect(200);

        assertThat(texts(Client.anonymous().get(path + "/messages"))).containsExactly("two", "one");
        assertThat(texts(bob.get(path + "/messages/" + first + "/thread"))).containsExactly("two", "one");
        assertThat(bob.get("/v1/users/me/channels/subscribed").ids())
                .containsExactly(channel.get("id").asText());
        assertThat(bob.get(path).data().at("/acl/full/you").asBoolean(true)).isFalse();
        assertThat(bob.get(path.replace("v1", "v0")).data().at("/owner/id").asText())
                .isEqualTo(alice.id());
    }

    @Test
    void aConversationIsUnreadUntilItsMarkerReachesTheEnd() {
        JsonNode message = created(
                alice.post("/v1/channels/pm/messages", json("{'text': 'hi', 'destinations': [?]}", bob.handle())));
        JsonNode channel =
                bob.get("/v1/users/me/channels/existing_pm?ids=" + alice.id()).data();
        String unread = "/v1/users/me/channels/num_unread";

        assertThat(channel.get("id")).isEqualTo(message.get("channel_id"));
        assertThat(channel.get("type").asText()).isEqualTo("io.pnut.core.pm");
        assertThat(channel.at("/acl/write/user_ids"))
                .map(JsonNode::asText)
                .containsExactlyInAnyOrder(alice.id(), bob.id());
        assertThat(channel.has("user")).isFalse();
        assertThat(bob.get(unread).data()).isEqualTo(json("{'io.pnut.core.pm': 1}"));
        assertThat(bob.delete(unread).data()).isEqualTo(json("{'io.pnut.core.pm': 0}"));

        bob.post(
                        "/v1/markers",
                        json(
                                "[{'name': ?, 'id': 1}]",
                                "channel:" + channel.get("id").asText()))
                .expect(200);
        assertThat(bob.get(unread + "/pm").data().asInt()).isEqualTo(1);
    }

    @Test
    void aPasswordBuysATokenThatCanBeRevoked() {
        Person pat = Person.create();
        RequestSpecification form = Client.anonymous()
                .request()
                .urlEncodingEnabled(true)
                .contentType("application/x-www-form-urlencoded; charset=UTF-8");
        JsonNode grant = new TestReply(
                        form.formParams(Consumer.shared().app().passwordForm(pat, "basic,write_post,polls"))
                                .post("/v1/oauth/access_token"))
                .expect(200)
                .json();
        Client signedIn = new Client(grant.get("access_token").asText());

        assertThat(grant.at("/token/user/username").asText()).isEqualTo(pat.login());
        created(signedIn.post("/v1/posts", json("{'text': 'in'}")));
        signedIn.get("/v1/users/me/channels/subscribed").expect(403);
        signedIn.delete("/v1/token").expect(200);
        Eventually.holds(() -> signedIn.get("/v1/token").expect(401));
    }

    private JsonNode mark(String query, String id) {
        return alice.post("/v1/markers" + query, json("[{'name': 'personal', 'id': ?}]", Long.parseLong(id)))
                .data()
                .get(0);
    }

    private static JsonNode created(TestReply reply) {
        assertThat(reply.expect(201).json().at("/meta/code").asInt()).isEqualTo(201);
        return reply.json().get("data");
    }

    private static List<String> texts(TestReply list) {
        return list.data()
                .valueStream()
                .map(item -> item.at("/content/text").asText())
                .toList();
    }
}
