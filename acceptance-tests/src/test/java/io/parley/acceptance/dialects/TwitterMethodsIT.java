package io.parley.acceptance.dialects;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.auth.TestKeycloakAdmin;
import io.parley.testing.Client;
import io.parley.testing.Eventually;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twitter4j.AccountSettings;
import twitter4j.Friendship;
import twitter4j.IDs;
import twitter4j.MediaEntity;
import twitter4j.RateLimitStatus;
import twitter4j.Status;
import twitter4j.StatusUpdate;
import twitter4j.TweetEntity;
import twitter4j.Twitter;
import twitter4j.TwitterException;

/** What Twitter's API 1.1 added to GNU social's, read by Twitter4J and as XML. */
class TwitterMethodsIT {
    private final User alice = User.create();
    private final User bob = User.create();
    private final Twitter twitter = Consumer.byBasic(alice.name(), alice.token());
    private final Classic raw = Classic.of(alice);

    @ParameterizedTest
    @ValueSource(strings = {"Look", "😀😀", "a &amp; 𝒷"})
    void entitiesPointIntoTheTextOfAStatusAndOfItsRepeat(String opening) throws TwitterException {
        User carol = User.create();
        carol.call("PATCH", "/users/me", json("{'name': 'Carol C.'}")).expect(200);
        long id = Long.parseLong(bob.publish(opening + " " + carol.handle() + " 🍵 #Tea https://example.com/a ok"));

        Status status = twitter.showStatus(id);
        Status repeat = twitter.retweetStatus(id);

        assertThat(marked(status)).containsExactly(carol.handle(), "#Tea", "https://example.com/a");
        assertThat(marked(repeat)).containsExactly(bob.handle(), carol.handle(), "#Tea", "https://example.com/a");
        assertThat(marked(repeat.getRetweetedStatus())).isEqualTo(marked(status));
        assertThat(status.getUserMentionEntities()[0].getName()).isEqualTo("Carol C.");
        assertThat(status.getUserMentionEntities()[0].getId()).isEqualTo(idOf(carol));
        assertThat(status.getHashtagEntities()[0].getText()).isEqualTo("Tea");
    }

    @Test
    void aStatusHasBothTextsInBothFormats() {
        String path = "statuses/show/" + bob.publish("😀 #tea");

        JsonNode status = raw.read(path + ".json?tweet_mode=extended");
        assertThat(List.of(status.get("text"), status.get("full_text"))).containsOnly(json("'😀 #tea'"));
        assertThat(status.get("entities"))
                .isEqualTo(
                        json(
                                "{'hashtags': [{'text': 'tea', 'indices': [2, 6]}], 'symbols': [], 'urls': [], 'user_mentions': []}"));
        assertThat(xml(path + ".xml").all("/status/entities/hashtags/hashtag/indices/index"))
                .containsExactly("2", "6");
    }

    @Test
    void aLookupLeavesOutWhatCannotBeShown() throws TwitterException {
        long parent = Long.parseLong(alice.publish("parent"));
        long post = Long.parseLong(bob.reply(Long.toString(parent), "post"));
        long deleted =
                twitter.destroyStatus(twitter.updateStatus("deleted").getId()).getId();
        TestChannel group = bob.openChannel(json("{'type': 'com.example.room', 'readers': {'public': true}}"));
        long inGroup = Long.parseLong(
                bob.post(group.messages(), json("{'text': 'in a group', 'reply_to': ?}", bob.say(group, "first")))
                        .id());
        long secret = Long.parseLong(bob.sendPrivately("secret", alice).id());
        Twitter narrow =
                Consumer.byBasic(alice.name(), alice.withScopes("basic").token());

        for (Twitter reader : List.of(twitter, narrow)) {
            assertThat(reader.lookup(inGroup, deleted, secret, post, 9_000_000_000L))
                    .map(Status::getText, Status::getInReplyToScreenName)
                    .containsExactly(tuple("in a group", bob.name()), tuple("post", alice.name()));
        }
        JsonNode byId = raw.read("statuses/lookup.json?map=True&id=" + post + "," + secret)
                .get("id");
        assertThat(byId.at("/" + post + "/text").asText()).isEqualTo("post");
        assertThat(byId.get(Long.toString(secret)).isNull()).isTrue();
        assertThat(xml("statuses/lookup.xml?map=1&id=" + post).one("/statuses/status/text"))
                .isEqualTo("post");
        Client.anonymous().get("/api/statuses/lookup.json?id=" + post).expect(401);
    }

    @Test
    void repeatsAreListedNewestFirstWithoutThoseBehindABlock() throws TwitterException {
        User carol = User.create();
        User blocked = User.create();
        long id = twitter.updateStatus("Pass it on").getId();
        List.of(bob, blocked, carol)
                .forEach(user -> user.post("/posts/" + id + "/repost").expect(200));
        twitter.createBlock(idOf(blocked));

        Eventually.holds(
                () -> assertThat(xml("statuses/retweets/" + id + ".xml").all("/statuses/status/user/id"))
                        .containsExactly(carol.id(), bob.id()));
        assertThat(twitter.getRetweets(id))
                .map(repeat -> repeat.getRetweetedStatus().getId())
                .containsOnly(id);
        IDs first = twitter.getRetweeterIds(id, 1, -1);
        assertThat(first.getIDs()).containsExactly(idOf(carol));
        assertThat(twitter.getRetweeterIds(id, first.getNextCursor()).getIDs())
                .endsWith(idOf(bob))
                .doesNotContain(idOf(carol));
        assertThat(raw.read("statuses/retweeters/ids.json?count=1&stringify_ids=True&id=" + id)
                        .get("ids"))
                .isEqualTo(json("[?]", carol.id()));
        assertThat(xml("statuses/retweeters/ids.xml?count=1&id=" + id).one("/id_list/ids/id"))
                .isEqualTo(carol.id());
    }

    @Test
    void aStatusIsSentWithItsPicture() throws TwitterException {
        byte[] png = TestUpload.png(8, 6);

        Status status = twitter.updateStatus(new StatusUpdate("😀 A picture")
                .media("a.png", new ByteArrayInputStream(png))
                .possiblySensitive(true));

        MediaEntity photo = status.getMediaEntities()[0];
        assertThat(List.of(photo.getStart(), photo.getEnd()))
                .containsOnly(status.getText().length());
        assertThat(status.isPossiblySensitive()).isTrue();
        assertThat(photo.getSizes().get(MediaEntity.Size.LARGE).getWidth()).isEqualTo(8);
        assertThat(TestUpload.fetch(Client.anonymous(), photo.getMediaURLHttps())
                        .response()
                        .asByteArray())
                .isEqualTo(png);
        assertThat(raw.post("statuses/update_with_media.json", "status", "None")
                        .expect(400)
                        .text())
                .contains("media[]");
    }

    @Test
    void everyPictureIsAttachedOrNoneIsKept() {
        assertThat(withTwoPictures("x".repeat(257)).status()).isEqualTo(413);
        assertThat(alice.get("/users/me/files").data()).isEmpty();

        assertThat(XmlReply.of(withTwoPictures("Two").expect(200)).all("/status/entities/media/photo/sizes/large/w"))
                .containsExactly("8", "4");
    }

    @Test
    void usersAreSearchedByPage() throws TwitterException {
        String name = TestKeycloakAdmin.uniqueName("n");
        List.of(alice, bob)
                .forEach(user -> user.call("PATCH", "/users/me", json("{'name': ?}", name))
                        .expect(200));

        List<String> found = twitter.searchUsers(name, 1).stream()
                .map(user -> user.getScreenName())
                .toList();

        assertThat(found).containsExactlyInAnyOrder(alice.name(), bob.name());
        assertThat(twitter.searchUsers(name, 2)).isEmpty();
        assertThat(xml("users/search.xml?count=1&page=2&q=" + name).one("/users/user/screen_name"))
                .isEqualTo(found.get(1));
    }

    @Test
    void mutesShowInTheirListsAndInFriendships() throws TwitterException {
        bob.follow(alice);
        assertThat(twitter.createMute(bob.name()).getId()).isEqualTo(idOf(bob));

        assertThat(alice.get("/users/" + bob.id()).data().get("is_muted").booleanValue())
                .isTrue();
        assertThat(twitter.getMutesIDs(-1).getIDs()).containsExactly(idOf(bob));
        assertThat(twitter.getMutesList(-1)).map(user -> user.getId()).containsExactly(idOf(bob));
        assertThat(xml("mutes/users/list.xml").one("/users_list/users/user/muting"))
                .isEqualTo("true");
        assertThat(twitter.showFriendship(idOf(alice), idOf(bob)).isSourceMutingTarget())
                .isTrue();
        assertThat(twitter.lookupFriendships(bob.name(), "nobody_at_all"))
                .map(Friendship::getId, Friendship::isFollowing, Friendship::isFollowedBy)
                .containsExactly(tuple(idOf(bob), false, true));
        assertThat(connections(alice, bob)).containsExactly("followed_by", "muting");
        assertThat(connections(bob, alice)).containsExactly("following");
        assertThat(connections(alice, alice)).containsExactly("none");

        twitter.destroyMute(idOf(bob));
        assertThat(raw.read("mutes/users/ids.json").get("ids")).isEmpty();
    }

    @Test
    void theRateLimitIsTheGateways() throws TwitterException {
        RateLimitStatus ofHeaders = twitter.getHomeTimeline().getRateLimitStatus();
        Map<String, RateLimitStatus> statuses = twitter.getRateLimitStatus("statuses");

        assertThat(statuses)
                .containsKeys("/statuses/home_timeline", "/statuses/show/:id")
                .doesNotContainKey("/users/search");
        assertThat(List.of(ofHeaders, statuses.get("/statuses/lookup")))
                .allMatch(limit -> limit.getLimit() == 6_000
                        && limit.getSecondsUntilReset() > 0
                        && limit.getSecondsUntilReset() <= 60)
                .map(RateLimitStatus::getRemaining)
                .containsExactly(5_999, 5_998);
        assertThat(xml("application/rate_limit_status.xml").one("//resource[path='/users/search']/limit"))
                .isEqualTo("6000");
    }

    @Test
    void settingsAreTheProfiles() throws TwitterException {
        twitter.updateAccountSettings(null, null, null, null, "Asia/Tokyo", "ja");

        AccountSettings settings = twitter.getAccountSettings();
        assertThat(settings.getScreenName()).isEqualTo(alice.name());
        assertThat(settings.getLanguage()).isEqualTo("ja");
        assertThat(settings.getTimeZone().utcOffset()).isEqualTo(9 * 3_600);
        assertThat(xml("account/settings.xml").one("/settings/time_zone/tzinfo_name"))
                .isEqualTo("Asia/Tokyo");
        assertThat(raw.post("account/settings.json", "allow_dms_from", "following")
                        .expect(400)
                        .text())
                .contains("allow_dms_from");
    }

    private TestReply withTwoPictures(String text) {
        return new TestReply(raw.request()
                .multiPart("status", text)
                .multiPart("media[]", "a.png", TestUpload.png(8, 6), "image/png")
                .multiPart("media[]", "b.png", TestUpload.png(4, 6), "image/png")
                .post("/api/statuses/update_with_media.xml"));
    }

    private XmlReply xml(String path) {
        return XmlReply.of(raw.get(path).expect(200));
    }

    private static List<String> connections(User from, User to) {
        return XmlReply.of(Classic.of(from)
                        .get("friendships/lookup.xml?user_id=" + to.id())
                        .expect(200))
                .all("/relationships/relationship/connections/connection");
    }

    private static List<String> marked(Status status) {
        return Stream.<TweetEntity[]>of(
                        status.getUserMentionEntities(), status.getHashtagEntities(), status.getURLEntities())
                .flatMap(Arrays::stream)
                .map(entity -> status.getText().substring(entity.getStart(), entity.getEnd()))
                .toList();
    }

    private static long idOf(User user) {
        return Long.parseLong(user.id());
    }
}
