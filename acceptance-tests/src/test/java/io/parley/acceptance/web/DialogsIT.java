package io.parley.acceptance.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.TestChannel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dialogs and the browser's history, on a phone. */
class DialogsIT extends BrowserTest {
    private TestChannel channel;

    @BeforeEach
    void comeFromAConversation() {
        channel = room("Phone");
        first.resize(375, 700, "light");
        first.open(channel);
        first.find(".back").click();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Search", "New message", "New channel"})
    void backClosesADialogOfTheInbox(String dialog) {
        first.press(dialog);
        first.find("dialog[open]");

        first.browser.navigate().back();

        first.seesExactly("dialog");
        first.find("nav a[href='#/" + channel.id() + "']").click();
        first.find(".composer textarea").click();
    }

    @Test
    void aDialogLeavesNothingInTheHistory() {
        first.press("Search");
        first.press("Close");
        first.seesExactly("dialog");
        first.press("Search");
        first.find("dialog .row").click();
        first.press("Edit channel");
        first.find("dialog[open]");

        first.browser.navigate().back();
        first.seesExactly("dialog");
        first.find(".composer textarea").click();
        first.browser.navigate().back();
        assertThat(first.browser.getCurrentUrl()).endsWith("#/");
        first.browser.navigate().back();
        assertThat(first.browser.getCurrentUrl()).endsWith("#/" + channel.id());
    }

    @Test
    void aDialogStaysInViewWhenTheInboxIsHidden() {
        first.resize(800, 375, "light");
        first.open(channel);
        first.press("Search");

        first.resize(375, 800, "light");

        first.find("dialog [aria-label=Close]").click();
        first.seesExactly("dialog");
    }
}
