package io.parley.acceptance.web;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Eventually;
import io.parley.testing.TestChannel;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Badges, and what counts as read. */
class UnreadIT extends BrowserTest {
    @Test
    void readingInOneTabClearsTheBadgesInAnother() {
        TestChannel channel = room("Badges");
        second.openInbox();
        first.open(channel);
        first.choose("Message", "Ping @", bob);
        first.say("now");
        String badges = "nav a[href='#/" + channel.id() + "'] .badge";
        second.seesExactly(badges, "@1", "1");

        String inboxTab = second.openTab();
        second.open(channel);
        second.sees(".mention.mine", bob.handle());
        second.seesExactly(badges);
        second.browser.close();
        second.browser.switchTo().window(inboxTab);
        second.seesExactly(badges);
    }

    @Test
    void onesOwnMessagesAreNoNews() {
        TestChannel channel = room("Own words");
        String row = "nav a[href='#/" + channel.id() + "'] ";
        first.openInbox();
        alice.say(channel, "From another device");
        alice.say(channel, "And again");
        first.sees(row + ".preview", "You: And again");
        assertThat(first.texts(row + ".badge")).isEmpty();
        assertThat(unreadOf(alice, channel)).isEqualTo(2);

        first.browser.navigate().refresh();
        first.sees(row + ".preview", "You: And again");
        assertThat(first.texts(row + ".badge")).isEmpty();

        bob.say(channel, "An answer");
        first.sees(row + ".badge", "3");
        alice.say(channel, "Without looking");
        first.sees(row + ".badge", "4");
    }

    @Test
    void quickSendsShowNoBadgeWhileTheMarkerTrails() {
        TestChannel channel = room("Quick");
        String row = "nav a[href='#/" + channel.id() + "'] ";
        first.open(channel);
        first.network.delay("POST /posts/marker");

        first.type("Message", "One", Keys.ENTER, "Two", Keys.ENTER, "Three", Keys.ENTER);

        first.sees(row + ".preview", "You: Three");
        assertThat(first.texts(row + ".badge")).isEmpty();
        assertThat(unreadOf(alice, channel)).isEqualTo(3);
    }

    @Test
    void aLongConversationIsReadOnlyAsFarAsItIsSeen() {
        TestChannel channel = room("History");
        first.leave();
        second.leave();
        List<String> ids = IntStream.range(0, 320)
                .mapToObj(number -> alice.say(channel, "Number " + number))
                .toList();
        bob.mark(channel, ids.get(19));

        aLinkToALaterMessageReadsNothing(channel, ids.get(200));
        aReplyLeavesTheRestUnread(channel);

        second.open("#/");
        bob.post("/posts/marker?reset_read_id=1", json("{'name': ?, 'id': ?}", channel.markerName(), ids.get(259)))
                .expect(200);
        itOpensAtTheFirstUnreadAndScrollsBack(channel, ids);
    }

    private static void aLinkToALaterMessageReadsNothing(TestChannel channel, String messageId) {
        second.open("#/" + channel.id() + "/" + messageId);
        second.sees(".shortcut", "first unread");
        second.advanceClock(GLANCE);
        assertThat(unreadOf(bob, channel)).isEqualTo(300);

        second.press("Go to the first unread message");
        Eventually.holds(() -> assertThat(unreadOf(bob, channel)).isBetween(250, 299));
    }

    private static void aReplyLeavesTheRestUnread(TestChannel channel) {
        second.say("Still reading");
        second.sees(".message[data-id] .text", "Still reading");
        second.advanceClock(GLANCE);
        second.sees(".shortcut", "Skip to your message");
        second.screenshots("reply-partway");
        assertThat(second.isInView(".divider")).as("the reader's place").isTrue();
        assertThat(unreadOf(bob, channel)).isGreaterThan(250);

        second.press("Skip to your message");
        second.withoutPauses(() -> assertThat(unreadOf(bob, channel)).isZero());
    }

    private static void itOpensAtTheFirstUnreadAndScrollsBack(TestChannel channel, List<String> ids) {
        second.open(channel);
        second.seesExactly(".divider + .message .text", "Number 260");
        assertThat(second.isInView(".divider")).isTrue();
        Eventually.holds(() -> assertThat(unreadOf(bob, channel)).isBetween(1, 59));
        second.scrollTo(0);

        Eventually.holds(() -> assertThat(second.texts(".text")).startsWith("Number 21"));
        assertThat(second.isInView("[data-id='" + ids.get(71) + "']"))
                .as("the reader's place")
                .isTrue();
        second.scrollTo(0);
        Eventually.holds(() -> assertThat(second.texts(".text"))
                .hasSize(321)
                .startsWith(IntStream.range(0, 320)
                        .mapToObj(number -> "Number " + number)
                        .toArray(String[]::new)));
        second.scrollTo(Integer.MAX_VALUE / 1_000);
        second.withoutPauses(() -> assertThat(unreadOf(bob, channel)).isZero());
    }
}
