package io.parley.acceptance.dialects;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.auth.TestKeycloakAdmin;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Client;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TwitterIT {
    private final User aliceNatively = User.create();
    private final User bobNatively = User.create();
    private final Classic alice = Classic.of(aliceNatively);
    private final Classic bob = Classic.of(bobNatively);

    @Test
    void aStatusHasGnuSocialsShape() {
        JsonNode status = alice.write("statuses/update.json", "status", "a < b #tea", "lat", "1.5", "long", "-2");

        assertThat(status.get("id").isIntegralNumber()).isTrue();
        assertThat(status.get("text").asText()).isEqualTo("a < b #tea");
        assertThat(status.get("statusnet_html").asText()).contains("a &lt; b");
        assertThat(status.get("created_at").asText())
                .matches("\\w{3} \\w{3} \\d\\d \\d\\d:\\d\\d:\\d\\d \\+0000 \\d{4}");
        assertThat(status.get("in_reply_to_status_id").isNull()).isTrue();
        assertThat(status.get("geo")).isEqualTo(json("{'type': 'Point', 'coordinates': [1.5, -2.0]}"));
        assertThat(alice.read("users/show.json?screen_name=" + alice.name()).at("/status/id"))
                .isEqualTo(status.get("id"));
    }

    @Test
    void parametersMayBeInTheQueryAFormOrAMultipartBody() {
        alice.call("POST", "statuses/update.json?status=one").expect(200);
        alice.write("statuses/update.json?tweet_mode=extended", "status", "two");
        TestReply third = new TestReply(alice.request()
                .multiPart("status", "three")
                .multiPart("media", "a.png", TestUpload.png(4, 4), "image/png")
                .post("/api/statuses/update.json"));

        assertThat(third.expect(200).json().at("/attachments/0/mimetype").asText())
                .isEqualTo("image/png");
        assertThat(texts(alice, "statuses/user_timeline.json")).containsExactly("three", "two", "one");
    }

    @Test
    void aTimelinePages() {
        List<String> ids =
                Stream.of("1", "2", "3", "4", "5").map(aliceNatively::publish).toList();
        String timeline = "statuses/user_timeline/" + alice.name() + ".json?count=2";

        assertThat(texts(bob, timeline)).containsExactly("5", "4");
        assertThat(texts(bob, timeline + "&page=3")).containsExactly("1");
        assertThat(texts(bob, timeline + "&max_id=" + ids.get(2))).containsExactly("3", "2");
        assertThat(texts(bob, timeline + "&since_id=" + ids.get(3))).containsExactly("5");
        assertThat(bob.get(timeline + "&page=9999").expect(400).text()).contains("max_id");
    }

    @Test
    void anyTextGivesWellFormedXmlInEachFormat() {
        String text = "<b>&amp; ]]> \u0001\u001B\uFFFF \"😀\"\r\nend";
        String inXml = text.replaceAll("[\u0001\u001B\uFFFF]", "\uFFFD");
        aliceNatively.publish(text);
        String timeline = "statuses/user_timeline/" + aliceNatively.id();

        assertThat(texts(bob, timeline + ".json")).containsExactly(text);
        assertThat(XmlReply.of(bob.get(timeline + ".xml")).one("/statuses[@type='array']/status/text"))
                .isEqualTo(inXml);
        assertThat(XmlReply.of(bob.get(timeline + ".atom")).one("/feed/entry/title"))
                .isEqualTo(inXml);
        assertThat(XmlReply.of(bob.get(timeline + ".rss")).one("/rss/channel/item/title"))
                .isEqualTo(alice.name() + ": " + inXml);
    }

    @Test
    void jsonpWrapsAReplyInAPlainName() {
        assertThat(Client.anonymous()
                        .get("/api/help/test.json?callback=show")
                        .expect(200)
                        .text())
                .contains("show(\"ok\")");
        Client.anonymous()
                .get("/api/help/test.json?callback=" + Client.encode("alert(1)//"))
                .expect(400);
    }

    @Test
    void aClientFindsTheApiAndItsLimits() {
        XmlReply rsd = XmlReply.of(Client.anonymous().get("/rsd.xml").expect(200));

        assertThat(rsd.one("//api[@name='Twitter']/@apiLink")).isEqualTo(TestStack.url() + "/api/");
        alice.get(rsd.one("//api[@name='Atom']/@apiLink")).expect(200);
        assertThat(Client.anonymous()
                        .get("/api/statusnet/config.json")
                        .json()
                        .at("/site/textlimit")
                        .asInt())
                .isEqualTo(256);
        assertThat(alice.read("account/rate_limit_status.json")
                        .get("remaining_hits")
                        .asInt())
                .isBetween(5_990, 5_999);
    }

    @Test
    void rejectionsHaveGnuSocialsCodes() {
        String own = aliceNatively.publish("mine");
        String other = bobNatively.publish("theirs");
        alice.write("statuses/retweet/" + other + ".json");
        alice.write("friendships/create/" + bob.name() + ".json");

        alice.post("statuses/update.json", "status", "").expect(400);
        alice.post("statuses/update.json", "status", "x".repeat(257)).expect(413);
        alice.post("statuses/update.json", "status", "re", "in_reply_to_status_id", "9007199254740990")
                .expect(404);
        alice.post("statuses/retweet/" + own + ".json").expect(400);
        alice.post("statuses/retweet/" + other + ".json").expect(400);
        alice.post("statuses/destroy/" + other + ".json").expect(403);
        alice.post("friendships/create.json", "user_id", bobNatively.id()).expect(409);
        alice.post("users/lookup.json", "screen_name", "x".repeat(40_000)).expect(400);
        alice.get("statuses/update.json?status=by+GET").expect(405);
        assertThat(alice.get("users/show/nobody_at_all.json")
                        .expect(404)
                        .json()
                        .get("request")
                        .asText())
                .isEqualTo("/api/users/show/nobody_at_all.json");
        assertThat(XmlReply.of(alice.get("no/such.xml").expect(404)).one("/hash/error"))
                .isNotEmpty();
    }

    @Test
    void aWriteInAFormatThatItCannotAnswerInStoresNothing() {
        alice.post("statuses/update.rss", "status", "lost?").expect(404);

        assertThat(aliceNatively.get("/users/me/posts").ids()).isEmpty();
    }

    @Test
    void favoritesPageByStatusId() {
        List<String> ids = Stream.of("1", "2", "3").map(bobNatively::publish).toList();
        Stream.of(1, 2, 0).forEach(index -> alice.write("favorites/create/" + ids.get(index) + ".json"));

        assertThat(texts(alice, "favorites.json?count=2")).containsExactly("3", "2");
        assertThat(XmlReply.of(alice.get(
                                XmlReply.of(alice.get("favorites.atom?count=2")).one("//link[@rel='next']/@href")))
                        .all("/feed/entry/title"))
                .containsExactly("1");

        bob.write("blocks/create/" + alice.name() + ".json");
        alice.write("favorites/destroy/" + ids.get(0) + ".json");
    }

    @Test
    void aRefusedStatusLeavesNoUpload() {
        new TestReply(alice.request()
                        .multiPart("status", "x".repeat(257))
                        .multiPart("media", "a.png", TestUpload.png(4, 4), "image/png")
                        .post("/api/statuses/update.json"))
                .expect(413);

        assertThat(aliceNatively.get("/users/me/files").ids()).isEmpty();
    }

    @Test
    void repeatsHaveTimelinesOfTheirOwn() {
        String original = aliceNatively.publish("again");
        User carol = User.create();
        carol.follow(bobNatively);
        bob.write("statuses/retweet/" + original + ".json");
        String repeated = "RT @" + alice.name() + " again";

        assertThat(texts(bob, "statuses/retweeted_by_me.json")).containsExactly(repeated);
        assertThat(texts(Classic.of(carol), "statuses/retweeted_to_me.json")).containsExactly(repeated);
        assertThat(texts(alice, "statuses/retweets_of_me.json")).containsExactly("again");
        assertThat(texts(alice, "statuses/friends_timeline/" + carol.name() + ".json"))
                .containsExactly(repeated);
        assertThat(bob.write("statuses/unretweet/" + original + ".json")
                        .get("repeated")
                        .asBoolean())
                .isFalse();
    }

    @Test
    void tagsSearchAndConversationsFindAStatus() {
        String tag = TestKeycloakAdmin.uniqueName("t");
        String first = aliceNatively.publish("#" + tag);
        bobNatively.reply(first, "yes");

        assertThat(texts(bob, "statusnet/tags/timeline/" + tag + ".json")).containsExactly("#" + tag);
        assertThat(texts(bob, "statusnet/conversation/" + first + ".json")).containsExactly("yes", "#" + tag);
        assertThat(JsonNodes.each(bob.read("search.json?q=" + tag).get("results"), "from_user"))
                .containsExactly(alice.name());
        assertThat(XmlReply.of(bob.get("search.atom?q=" + tag)).all("/feed/entry"))
                .hasSize(1);
        assertThat(Client.anonymous()
                        .get("/api/statuses/public_timeline.json?max_id=" + first)
                        .json()
                        .at("/0/id")
                        .asText())
                .isEqualTo(first);
    }

    @Test
    void friendshipsAndBlocksAreListed() {
        alice.write("friendships/create.json", "screen_name", bob.name());

        assertThat(alice.read("friends/ids.json").toString()).isEqualTo("[" + bobNatively.id() + "]");
        assertThat(XmlReply.of(bob.get("followers/ids.xml")).all("/ids/id")).containsExactly(aliceNatively.id());
        assertThat(JsonNodes.each(bob.read("statuses/followers.json"), "screen_name"))
                .containsExactly(alice.name());
        assertThat(bob.read("friendships/exists.json?user_a=" + alice.name() + "&user_b=" + bob.name())
                        .asBoolean())
                .isTrue();
        assertThat(alice.write("friendships/destroy/" + bob.name() + ".json")
                        .get("following")
                        .asBoolean())
                .isFalse();

        alice.get("blocks/exists/" + bob.name() + ".json").expect(404);
        assertThat(alice.write("blocks/create/" + bob.name() + ".json")
                        .get("statusnet_blocking")
                        .asBoolean())
                .isTrue();
        assertThat(JsonNodes.each(alice.read("blocks/blocking.json"), "screen_name"))
                .containsExactly(bob.name());
    }

    @Test
    void aDirectMessageIsAPrivateMessage() {
        JsonNode sent = alice.write("direct_messages/new.json", "screen_name", bob.name(), "text", "ping");
        bobNatively.sendPrivately("pong", aliceNatively).expect(200);
        String id = sent.get("id").asText();

        assertThat(sent.get("recipient_screen_name").asText()).isEqualTo(bob.name());
        assertThat(texts(alice, "direct_messages.json")).containsExactly("pong");
        assertThat(texts(alice, "direct_messages/sent.json")).containsExactly("ping");
        assertThat(XmlReply.of(bob.get("direct_messages.xml")).all("/direct-messages/direct_message/text"))
                .containsExactly("ping");
        Classic.of(User.create()).get("direct_messages/show.json?id=" + id).expect(404);
        bob.get("statuses/show/" + id + ".json").expect(404);
        bob.post("direct_messages/destroy/" + id + ".json").expect(403);
        alice.write("direct_messages/destroy/" + id + ".json");
        assertThat(texts(bob, "direct_messages.json")).isEmpty();
    }

    @Test
    void aGroupIsAPublicChannel() {
        String nickname = TestKeycloakAdmin.uniqueName("g");
        JsonNode made = alice.write("statusnet/groups/create.json", "nickname", nickname, "full_name", "Tea lovers");
        TestChannel channel = new TestChannel(made.get("id").asText());
        bob.post("statusnet/groups/create.json", "nickname", nickname).expect(409);
        bob.write("statuses/update.json", "status", "not yet !" + nickname);
        assertThat(bob.write("statusnet/groups/join/" + nickname + ".json")
                        .get("member")
                        .asBoolean())
                .isTrue();
        bob.write("statuses/update.json", "status", "hello !" + nickname);
        String asked = aliceNatively.say(channel, "who is there?");
        bob.write("statuses/update.json", "status", "me", "in_reply_to_status_id", asked);

        assertThat(texts(alice, "statusnet/groups/timeline/" + nickname + ".json"))
                .containsExactly("me", "who is there?", "hello !" + nickname);
        assertThat(texts(bob, "statuses/user_timeline.json"))
                .containsExactly("hello !" + nickname, "not yet !" + nickname);
        assertThat(JsonNodes.each(bob.read("statusnet/groups/list.json"), "fullname"))
                .containsExactly("Tea lovers");
        assertThat(JsonNodes.each(bob.read("statusnet/groups/list_all.json?max_id=" + channel.id()), "nickname"))
                .startsWith(nickname);
        assertThat(JsonNodes.each(bob.read("statusnet/groups/membership/" + channel.id() + ".json"), "screen_name"))
                .containsExactlyInAnyOrder(alice.name(), bob.name());

        bob.write("statusnet/groups/leave/" + nickname + ".json");
        assertThat(bob.read("statusnet/groups/is_member.json?group_id=" + channel.id())
                        .get("is_member")
                        .asBoolean())
                .isFalse();
        alice.get("statusnet/groups/show/" + aliceNatively.openChannel().id() + ".json")
                .expect(404);
    }

    @Test
    void mediaKeepTheOrderInWhichTheyAreListed() {
        List<String> ids = Stream.of("a.png", "b.png", "c.png")
                .map(name -> XmlReply.of(new TestReply(alice.request()
                                .multiPart("media", name, TestUpload.png(8, 8), "image/png")
                                .post("/api/statusnet/media/upload")))
                        .one("/rsp/mediaid"))
                .toList();
        List<String> listed = List.of(ids.get(1), ids.get(0), ids.get(2));

        String status = alice.write("statuses/update.json", "status", "three", "media_ids", String.join(",", listed))
                .get("id")
                .asText();

        JsonNode annotations = aliceNatively
                .get("/posts/" + status + "?include_annotations=1")
                .data()
                .get("annotations");
        assertThat(JsonNodes.each(annotations.findValue("net.app.core.file_list"), "file_id"))
                .isEqualTo(listed);
    }

    @Test
    void picturesAreUploaded() {
        byte[] png = TestUpload.png(8, 8);
        XmlReply uploaded = XmlReply.of(new TestReply(
                alice.request().multiPart("media", "a.png", png, "image/png").post("/api/statusnet/media/upload")));
        new TestReply(alice.request()
                        .multiPart("image", "a.png", png, "image/png")
                        .post("/api/account/update_profile_image.json"))
                .expect(200);

        assertThat(TestUpload.fetch(Client.anonymous(), uploaded.one("/rsp[@stat='ok']/mediaurl"))
                        .response()
                        .asByteArray())
                .isEqualTo(png);
        assertThat(aliceNatively
                        .get("/users/me")
                        .data()
                        .at("/avatar_image/is_default")
                        .asBoolean(true))
                .isFalse();
        bob.post("statuses/update.json", "status", "not mine", "media_ids", uploaded.one("/rsp/mediaid"))
                .expect(403);
    }

    private static List<String> texts(Classic reader, String path) {
        return JsonNodes.each(reader.read(path), "text");
    }
}
