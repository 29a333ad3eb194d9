package io.parley.acceptance.dialects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.auth.Browser;
import io.parley.acceptance.auth.Person;
import io.parley.acceptance.auth.Registration;
import io.parley.acceptance.auth.TestKeycloakAdmin;
import io.parley.testing.Client;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import twitter4j.DirectMessage;
import twitter4j.GeoLocation;
import twitter4j.Paging;
import twitter4j.Query;
import twitter4j.Relationship;
import twitter4j.Status;
import twitter4j.StatusUpdate;
import twitter4j.Twitter;
import twitter4j.TwitterException;
import twitter4j.auth.AccessToken;
import twitter4j.auth.RequestToken;

/** The library as it is published, with only its addresses changed. */
class Twitter4jIT {
    private final User bob = User.create();

    @Test
    void itWorksByPassword() throws TwitterException {
        Person pat = Person.create();
        useEverything(Consumer.byBasic(pat.login(), Person.PASSWORD), pat.login());
    }

    @Test
    void itWorksByApiToken() throws TwitterException {
        User alice = User.create();
        useEverything(Consumer.byBasic(alice.name(), alice.token()), alice.name());
    }

    @Test
    void itWorksAfterTheThreeLegs() throws TwitterException {
        Person pat = Person.create();
        Twitter twitter = Consumer.create(true).client();
        RequestToken request = twitter.getOAuthRequestToken(Registration.REDIRECT_URI);
        Map<String, String> back = new Browser(pat).authorize(pathOf(request));
        assertThat(back).containsEntry("oauth_token", request.getToken());
        AccessToken access = twitter.getOAuthAccessToken(request, back.get("oauth_verifier"));

        assertThat(access.getScreenName()).isEqualTo(pat.login());
        useEverything(twitter, pat.login());
        assertThat(twitter.getUserTimeline().get(0).getSource()).isEqualTo("Test app");
    }

    @Test
    void aRequestTokenGetsOneTry() throws TwitterException {
        Twitter twitter = Consumer.shared().client();
        RequestToken request = twitter.getOAuthRequestToken(Registration.REDIRECT_URI);
        String verifier =
                new Browser(Person.create()).authorize(pathOf(request)).get("oauth_verifier");

        assertRefused(401, () -> twitter.getOAuthAccessToken(request, "a guess"));
        assertRefused(401, () -> twitter.getOAuthAccessToken(request, verifier));
    }

    @Test
    void aUserWhoDeclinesGivesTheAppNothing() throws TwitterException {
        Twitter twitter = Consumer.create(true).client();
        RequestToken request = twitter.getOAuthRequestToken(Registration.REDIRECT_URI);

        assertThat(new Browser(Person.create()).decline(pathOf(request)))
                .containsEntry("denied", request.getToken())
                .doesNotContainKey("oauth_verifier");
        assertRefused(401, () -> twitter.getOAuthAccessToken(request, "none"));
    }

    @Test
    void aCallbackMustBeRegistered() {
        assertRefused(400, () -> Consumer.shared().client().getOAuthRequestToken("https://elsewhere.test/done"));
    }

    @Test
    void itsErrorsCarryTheirMessages() {
        Twitter twitter = Consumer.byBasic(bob.name(), bob.token());
        assertThatExceptionOfType(TwitterException.class)
                .isThrownBy(() -> twitter.updateStatus("x".repeat(257)))
                .satisfies(error -> {
                    assertThat(error.getErrorCode()).isEqualTo(186);
                    assertThat(error.getErrorMessage()).contains("256");
                });
        assertRefused(404, () -> twitter.showUser("nobody_at_all"));
        assertRefused(
                401, () -> Consumer.byBasic(User.create().name(), bob.token()).verifyCredentials());
    }

    private void useEverything(Twitter twitter, String name) throws TwitterException {
        assertThat(twitter.verifyCredentials().getScreenName()).isEqualTo(name);
        assertThat(twitter.updateProfile("Ünal & co", null, null, "a + b = 100% *~")
                        .getDescription())
                .isEqualTo("a + b = 100% *~");
        befriend(twitter);
        converse(twitter, name);
        attach(twitter);
        whisper(twitter);
        assertThat(twitter.createBlock(bob.name()).getId()).isEqualTo(bobsId());
        assertThat(twitter.getBlocksIDs(-1).getIDs()).containsExactly(bobsId());
        twitter.destroyBlock(bobsId());
    }

    private void befriend(Twitter twitter) throws TwitterException {
        assertThat(twitter.createFriendship(bob.name()).getId()).isEqualTo(bobsId());
        assertThat(twitter.getFriendsIDs(-1).getIDs()).containsExactly(bobsId());
        assertThat(twitter.getFriendsList(twitter.getId(), -1))
                .map(friend -> friend.getScreenName())
                .containsExactly(bob.name());
        Relationship relationship = twitter.showFriendship(twitter.getId(), bobsId());
        assertThat(relationship.isSourceFollowingTarget()).isTrue();
        assertThat(relationship.isSourceFollowedByTarget()).isFalse();
        assertThat(twitter.lookupUsers(bob.name())).hasSize(1);
    }

    private void converse(Twitter twitter, String name) throws TwitterException {
        String word = TestKeycloakAdmin.uniqueName("w");
        long question = Long.parseLong(bob.publish("@" + name + " " + word));
        Status answer = twitter.updateStatus(
                new StatusUpdate("Tea ☕ & 😀").inReplyToStatusId(question).location(new GeoLocation(51.5, -0.25)));

        assertThat(answer.getText()).isEqualTo("Tea ☕ & 😀");
        assertThat(answer.getInReplyToScreenName()).isEqualTo(bob.name());
        assertThat(answer.getCreatedAt()).isCloseTo(Instant.now(), 60_000);
        assertThat(twitter.getHomeTimeline()).map(Status::getId).containsExactly(answer.getId(), question);
        assertThat(twitter.getHomeTimeline(new Paging().maxId(question)))
                .map(Status::getId)
                .containsExactly(question);
        assertThat(twitter.getHomeTimeline(new Paging(question)))
                .map(Status::getId)
                .containsExactly(answer.getId());
        assertThat(twitter.getMentionsTimeline()).map(Status::getId).containsExactly(question);
        assertThat(twitter.search(new Query(word)).getTweets())
                .map(Status::getId)
                .containsExactly(question);

        assertThat(twitter.createFavorite(question).isFavorited()).isTrue();
        assertThat(twitter.getFavorites()).map(Status::getId).containsExactly(question);
        Status repeat = twitter.retweetStatus(question);
        assertThat(repeat.getText()).startsWith("RT @" + bob.name());
        assertThat(repeat.getRetweetedStatus().getRetweetCount()).isEqualTo(1);
        assertThat(twitter.destroyStatus(answer.getId()).getText()).isEqualTo(answer.getText());
        assertRefused(410, () -> twitter.showStatus(answer.getId()));
    }

    private void attach(Twitter twitter) throws TwitterException {
        byte[] png = TestUpload.png(8, 6);
        StatusUpdate update = new StatusUpdate("A picture");
        update.setMediaIds(
                twitter.uploadMedia("a.png", new ByteArrayInputStream(png)).getMediaId());
        JsonNode shown = Classic.of(bob)
                .read("statuses/show/" + twitter.updateStatus(update).getId() + ".json");

        assertThat(TestUpload.fetch(
                                Client.anonymous(),
                                shown.at("/attachments/0/url").asText())
                        .response()
                        .asByteArray())
                .isEqualTo(png);
    }

    private void whisper(Twitter twitter) throws TwitterException {
        DirectMessage sent = twitter.sendDirectMessage(bobsId(), "Psst");

        assertThat(sent.getRecipientId()).isEqualTo(bobsId());
        assertThat(twitter.getDirectMessages(10)).map(DirectMessage::getText).containsExactly("Psst");
        assertThat(twitter.showDirectMessage(sent.getId()).getSenderId()).isEqualTo(twitter.getId());
        assertThat(bob.get("/channels/messages?ids=" + sent.getId()).texts()).containsExactly("Psst");
    }

    private long bobsId() {
        return Long.parseLong(bob.id());
    }

    private static String pathOf(RequestToken request) {
        return "/api/oauth/authorize?oauth_token=" + request.getToken();
    }

    private static void assertRefused(int status, ThrowingCallable call) {
        assertThatExceptionOfType(TwitterException.class)
                .isThrownBy(call)
                .extracting(TwitterException::getStatusCode)
                .isEqualTo(status);
    }
}
