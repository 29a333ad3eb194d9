package io.parley.acceptance.web;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Eventually;
import io.parley.testing.TestChannel;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Messages that have been written and not yet stored. */
class OutboxIT extends BrowserTest {
    @Test
    void aSendWhoseAnswerIsLostIsStoredOnce() {
        TestChannel channel = room("Retry");
        first.open(channel);
        Network.Fault lost = first.network.dropReplies(SEND);
        first.say("only one");

        first.withoutPauses(() -> assertThat(lost.hits()).isGreaterThan(1));
        lost.end();
        first.withoutPauses(() -> assertThat(first.storage()).doesNotContain("only one"));
        first.seesExactly(".message .text", "only one");
        assertThat(storedIn(channel)).containsExactly("only one");
    }

    @Test
    void aRefusedMessageSaysWhyAndIsKept() {
        first.open(room("Refusals"));
        first.browser.executeScript("arguments[0].value = 'long '.repeat(500)", first.find("textarea"));
        first.say("x");

        first.sees(".pending .problem", "2048");
        first.screenshot("refused");
        first.sees("nav .badge", "Not sent");
        first.press("Edit");
        first.seesExactly(".message");
        Eventually.holds(() -> assertThat(first.draft()).endsWith("long x"));
        first.type("Message", Keys.ENTER);
        first.sees(".pending .problem", "2048");
        first.press("Discard");
        first.seesExactly(".message");
    }

    @Test
    void whatIsSentOfflineOutlastsTheTab() {
        TestChannel channel = room("Offline");
        first.open(channel);
        first.network.refuse(STREAM);
        first.network.dropReplies(SEND);
        first.say("stored, unanswered");
        first.sees(".pending", "Still trying");
        first.network.goOffline();
        first.say("never left");
        first.sees(".pending", "never left");

        first.closeTab();
        first.network.reset();
        first.openInbox();

        first.sees("nav .preview", "never left");
        assertThat(storedIn(channel)).containsExactly("stored, unanswered", "never left");
    }

    @Test
    void twoTabsSendEachMessageOnceAndInOrder() {
        TestChannel channel = room("Tabs");
        first.open(channel);
        Network.Fault down = first.network.refuse(SEND);
        first.say("one");
        String other = first.openTab();
        first.open(channel);
        first.say("two");
        first.switchTo(other);
        first.seesExactly(".pending .text", "one", "two");
        first.say("three");

        down.end();

        first.withoutPauses(() -> assertThat(first.texts(".pending")).isEmpty());
        assertThat(storedIn(channel)).containsExactly("one", "two", "three");
    }

    @Test
    void aMessageThatIsDiscardedBeforeItArrivesIsNeverSent() {
        TestChannel channel = room("Discarded");
        first.open(channel);
        Network.Fault down = first.network.refuse(SEND);
        first.say("rash");
        first.press("Discard");
        first.seesExactly(".pending");
        down.end();

        first.say("considered");

        first.seesMessages("considered");
        assertThat(alice.get(channel.messages()).ids()).hasSize(1);
        assertThat(first.texts(".banner")).containsExactly("");
    }

    @Test
    void aMessageThatArrivesAfterItWasDiscardedIsDeletedAndItsAuthorTold() {
        TestChannel channel = room("Too late");
        first.open(channel);
        Network.Fault down = first.network.refuse(SEND);
        first.say("rash");
        first.sees(".pending", "Still trying");
        Network.Fault slow = first.network.delay(SEND);
        down.end();
        first.withoutPauses(() -> assertThat(slow.hits()).isPositive());

        first.press("Discard");
        first.seesExactly(".pending");
        slow.end();

        first.withoutPauses(() -> assertThat(first.texts(".banner").get(0)).contains("had already been sent"));
        assertThat(storedIn(channel)).isEmpty();
        first.screenshots("discarded");
        first.press("Dismiss");
        first.seesExactly(".banner", "");
    }

    @Test
    void whatTheFirstReleaseLeftInATabIsSent() {
        TestChannel channel = room("Upgrade");
        first.open("health");
        first.browser.executeScript(
                "sessionStorage['parley.outbox'] = arguments[0]",
                json(
                                "[{'idempotencyKey': 'k', 'nonce': 'n', 'channelId': ?, 'draft': {'text': 'old', 'caret': 3, 'uploads': []}}]",
                                channel.id())
                        .toString());

        first.open(channel);

        first.seesMessages("old");
    }
}
