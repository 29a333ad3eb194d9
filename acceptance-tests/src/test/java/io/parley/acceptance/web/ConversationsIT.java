package io.parley.acceptance.web;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Client;
import io.parley.testing.Eventually;
import io.parley.testing.TestChannel;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Writing to people and channels, and managing them. */
class ConversationsIT extends BrowserTest {
    @BeforeAll
    static void openInboxes() {
        first.openInbox();
        second.openInbox();
        first.screenshot("empty");
    }

    @Test
    void aPrivateMessageReachesTheOtherWhoAnswersIt() {
        first.press("New message");
        first.choose("To", "", bob);
        first.find("dialog textarea").sendKeys("Are you free at noon?");
        first.screenshot("new-message");
        first.press("Send message");
        second.sees("nav .unread .preview", "Are you free at noon?");
        second.find("nav a").click();
        second.seesMessages("Are you free at noon?");

        second.press("Reply");
        second.type("Message", "Yes");
        first.sees(".typing", "Bob is typing");
        second.type("Message", Keys.ENTER);
        first.seesMessages("Are you free at noon?", "Yes");
        first.sees(".quote", "Alice: Are you free");

        second.press("Delete");
        second.browser.switchTo().alert().accept();
        first.sees(".deleted", "deleted");
    }

    @Test
    void aRemovedMembersViewCloses() {
        first.press("New channel");
        first.find("input[name=title]").sendKeys("Surprise party");
        first.choose("Who may write: add people", "", bob);
        first.screenshot("channel");
        first.press("Create channel");
        first.sees(".titles h2", "Surprise party");
        first.say("Bring a cake");
        second.sees("nav .preview", "Bring a cake");
        second.find("nav a").click();
        second.seesMessages("Bring a cake");

        first.press("Edit channel");
        first.press("Remove " + bob.handle());
        first.press("Save");
        second.sees("main", "closed to you");
        Eventually.holds(() -> assertThat(second.texts("body").get(0)).doesNotContain("cake", "Surprise"));
        second.screenshot("closed");

        first.say("Not a word to Bob");
        first.press("Edit channel");
        first.choose("Who may write: add people", "", bob);
        first.press("Save");
        second.seesMessages("Bring a cake", "Not a word to Bob");
    }

    @Test
    void anEditChangesOnlyWhatWasTouched() {
        TestChannel channel = room("Old name");
        first.open(channel);
        first.press("Edit channel");
        first.sees("dialog .chip", bob.handle());
        alice.put(
                        channel.path(),
                        json(
                                "{'annotations': [{'type': 'net.app.core.channel.metadata', 'value': {'title': 'New name', 'description': ''}}]}"))
                .expect(200);

        first.find("dialog select").sendKeys(Keys.ARROW_DOWN, Keys.ARROW_UP);
        first.type("Who else may read: add people", "no_such_person");
        first.sees("dialog [role=status]", "Nobody has that name");
        first.type("Who else may read: add people", Keys.BACK_SPACE.toString().repeat(14));
        first.press("Save");

        first.seesExactly("dialog");
        first.seesExactly(".titles h2", "New name");
        assertThat(bob.view(channel).at("/writers/you").asBoolean()).isTrue();
    }

    @Test
    void anEditOfTheMembersUndoesNobodyElses() {
        User carol = User.create();
        User dave = User.create();
        TestChannel channel = room("Crowded");
        first.open(channel);
        first.press("Edit channel");
        first.sees("dialog .chip", bob.handle());
        alice.delete(channel.member(bob)).expect(200);
        alice.giveRole(channel, carol, "writer");

        first.choose("Who may write: add people", "", dave);
        first.press("Save");

        first.seesExactly("dialog");
        assertThat(alice.view(channel).at("/writers/user_ids"))
                .map(JsonNode::textValue)
                .containsExactlyInAnyOrder(carol.id(), dave.id());
    }

    @Test
    void aDraftOutlastsAChangeOfChannelAndAReload() {
        TestChannel channel = room("Drafts");
        first.open(channel);
        first.type("Message", "Half a");
        first.open(room("Elsewhere"));
        first.sees(".titles h2", "Elsewhere");
        first.browser.navigate().refresh();

        first.open(channel);
        first.sees(".titles h2", "Drafts");
        first.say(" thought");
        first.seesMessages("Half a thought");
    }

    @Test
    void markupStaysTextAndLinksAreLinks() {
        String markup = "<img src=x onerror=alert(1)> <b>😀</b> https://example.com/a?b=c &amp;";
        TestChannel channel = room("<i>Markup</i>");
        second.open(channel);
        alice.say(channel, markup);

        second.seesMessages(markup);
        second.seesExactly(".text *", "https://example.com/a?b=c");
        second.seesExactly(".titles h2", "<i>Markup</i>");
        assertThat(Client.anonymous().get("/").header("Content-Security-Policy"))
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe");
    }

    @Test
    void aFileIsSharedAndAMessageIsFoundAgain(@TempDir Path folder) throws IOException {
        TestChannel channel = room("Launch");
        second.open(channel);
        first.open(channel);
        first.say("The release candidate is on staging: https://example.com/parley/releases");
        second.sees(".text", "staging");
        second.say("Thanks! I will run the upgrade against last night's backup.");
        first.sees(".text", "upgrade");
        first.attach(Files.writeString(folder.resolve("checklist.txt"), "1. Back up"));
        first.sees(".chip", "checklist.txt");
        first.choose("Message", "Here is the checklist, @", bob);
        first.press("Send");
        second.sees(".file", "checklist.txt");
        assertThat(TestUpload.fetch(Client.anonymous(), second.find(".file").getDomAttribute("href"))
                        .text())
                .isEqualTo("1. Back up");
        second.press("Reply");
        second.say("Got it. All green so far.");
        first.sees(".text", "green");
        second.screenshot("conversation");
        first.resize(390, 760, "dark");
        first.screenshot("phone");
        first.resize(1100, 700, "light");

        second.press("Unsubscribe");
        second.press("Subscribe");
        second.press("Mute");
        second.press("Unmute");
        second.sees("nav .name", "Launch");
        second.sees("main header", "Unsubscribe");
        first.press("Search");
        first.type("Search for", "upgrade");
        first.sees("dialog .preview", "upgrade");
        first.screenshot("search");
        first.find("dialog .row").click();
        first.sees(".sought", "upgrade");
    }
}
