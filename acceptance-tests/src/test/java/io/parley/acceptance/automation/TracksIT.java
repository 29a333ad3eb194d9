package io.parley.acceptance.automation;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import io.parley.acceptance.auth.TestKeycloakAdmin;
import io.parley.acceptance.support.LiveStream;
import io.parley.acceptance.support.MostlyWaits;
import io.parley.testing.Eventually;
import io.parley.testing.Parallel;
import io.parley.testing.TestAction;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@MostlyWaits
class TracksIT {

    private final User alice = User.create();
    private final User bob = User.create();
    private final String word = TestKeycloakAdmin.uniqueName("w");

    @Test
    void aTrackCollectsOnlyWhatItsOwnerMayRead() {
        User muted = User.create();
        alice.post("/users/" + muted.id() + "/mute").expect(200);
        TestChannel shared = bob.openChannel(alice);
        bob.publish("early " + word);
        String items = track(alice, "(?i)\\b" + word + "\\b");

        bob.publish("public " + word.toUpperCase(Locale.ROOT));
        awaitTexts(items, "public " + word.toUpperCase(Locale.ROOT));
        bob.publish("longer " + word + "s");
        muted.publish("muted " + word);
        bob.say(bob.openChannel(), "secret " + word);
        bob.say(shared, "shared " + word);
        awaitTexts(items, "shared " + word, "public " + word.toUpperCase(Locale.ROOT));
        assertThat(alice.withScopes("stream").get(items).data()).hasSize(1);
        bob.get(items).expect(404);

        bob.put(shared.path(), json("{'writers': {'user_ids': []}}")).expect(200);
        assertThat(alice.get(items).data()).hasSize(1);
    }

    @Test
    void aTrackIsAStreamToo() {
        String items = track(alice, bob.handle());
        try (LiveStream stream = new LiveStream(alice)) {
            stream.subscribe(items, "").expect(200);
            bob.publish("by name");

            assertThat(stream.next("track").at("/data/0/post/text").asText()).isEqualTo("by name");
        }
    }

    @Test
    void aFilterKeepsAnItemFromTracksAndTheMailbox() {
        String items = track(alice, "#" + word);
        TestAction.of(alice, "\"spoiler\"", "filter");
        alice.follow(bob);
        bob.publish("Spoiler #" + word);
        bob.publish("safe #" + word);

        awaitTexts(items, "safe #" + word);
        assertThat(texts(alice.get("/users/me/mailbox"))).containsExactly("safe #" + word);
    }

    @Test
    void aQueueHoldsWhatCameSinceItsLastPoll() {
        alice.follow(bob);
        bob.publish("before");
        assertThat(poll(0)).isEmpty();
        List<String> sent = IntStream.range(0, 30).mapToObj(Integer::toString).toList();
        sent.forEach(bob::publish);
        User.create().publish("a stranger's");

        List<String> received = new ArrayList<>();
        while (received.size() < sent.size()) {
            List<String> newest = poll(30);
            assertThat(newest).isNotEmpty();
            received.addAll(Lists.reverse(newest));
        }
        assertThat(received).isEqualTo(sent);
        assertThat(poll(1)).isEmpty();
    }

    @Test
    void aQueueGivesAPageAtATimeAndLosesNothing() {
        TestChannel channel = bob.openChannel(alice);
        assertThat(poll(0)).isEmpty();
        Parallel.run(
                10,
                lane -> IntStream.range(0, 21)
                        .mapToObj(number -> bob.say(channel, lane + "." + number))
                        .toList());

        List<String> received = new ArrayList<>();
        while (received.size() < 210) {
            List<String> page = poll(30);
            assertThat(page).hasSizeBetween(1, 200);
            received.addAll(page);
        }
        assertThat(received).hasSize(210).doesNotHaveDuplicates();
    }

    @Test
    void rulesAreBounded() {
        IntStream.range(0, 100).forEach(number -> track(alice, word + number));

        alice.post("/tracks", json("{'pattern': 'more'}")).refused(400, "limit-exceeded", "100");
        IntStream.range(0, 6).forEach(number -> track(bob, "z{490}"));
        bob.post("/tracks", json("{'pattern': 'z{490}'}")).refused(400, "limit-exceeded", "instructions");
        bob.post("/tracks", json("{'pattern': 'a('}")).refused(400, "invalid-input", "pattern");
        TestAction.attempt(bob, "any & @nobody_at_all", "filter").refused(400, "invalid-input", "position 7");
        TestAction.attempt(bob.withScopes("stream"), "any", "resend").refused(403, "missing-scope", "write_post");
    }

    private List<String> poll(int timeout) {
        return texts(alice.post("/queues/mine", json("{'timeout': ?}", timeout)));
    }

    private void awaitTexts(String items, String... texts) {
        Eventually.holds(() -> assertThat(texts(alice.get(items))).containsExactly(texts));
    }

    private static String track(User owner, String pattern) {
        return "/tracks/"
                + owner.post("/tracks", json("{'pattern': ?}", pattern)).id() + "/items";
    }

    private static List<String> texts(TestReply letters) {
        return letters.data()
                .valueStream()
                .map(letter -> letter.path(letter.has("post") ? "post" : "message")
                        .path("text")
                        .asText())
                .toList();
    }
}
