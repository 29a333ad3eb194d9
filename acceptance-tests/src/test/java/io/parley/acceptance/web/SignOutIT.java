package io.parley.acceptance.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.auth.Person;
import io.parley.acceptance.auth.TestKeycloakAdmin;
import io.parley.testing.Client;
import io.parley.testing.Eventually;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** What one user leaves in a browser for the next. */
class SignOutIT extends BrowserTest {
    @Test
    void theNextPersonFindsNothingOfTheLast() {
        first.open("health");
        first.browser.executeScript("localStorage.clear()");
        first.open("");
        first.signIn(alice);
        Client token = tokenOf(first);
        first.press("Sign out");
        first.find(".welcome");
        first.screenshot("welcome");
        Eventually.holds(() -> token.get("/token").expect(401));

        first.press("Sign in");
        first.find("#password");
        assertThat(first.browser.getCurrentUrl()).contains("&prompt=login");
        first.browser.get(first.browser.getCurrentUrl().replace("&prompt=login", ""));
        first.find("#password");

        String name = TestKeycloakAdmin.uniqueName("n");
        first.open("");
        first.press("Create an account");
        first.find("#password-confirm").sendKeys(Person.PASSWORD);
        first.find("#username").sendKeys(name);
        first.find("#password").sendKeys(Person.PASSWORD, Keys.ENTER);
        first.sees("aside footer", name);

        // As if signed in by the first release, which kept no ID token.
        first.browser.executeScript("delete localStorage['parley.logout-hint']");
        first.press("Sign out");
        first.find("#kc-logout").click();
        first.find(".welcome");
    }

    @Test
    void aSignOutThatFailsWarnsAndIsRetried() {
        second.actAs(bob);
        second.openInbox();
        Client token = tokenOf(second);
        String other = second.openTab();
        second.openInbox();
        Network.Fault offline = second.network.goOffline();

        second.press("Sign out");

        second.sees("[role=alert]", "not signed out yet");
        second.screenshots("sign-out-failed");
        second.switchTo(other);
        second.sees("[role=alert]", "not signed out yet");
        assertThat(second.texts("nav")).isEmpty();

        Network.Fault revocationFails = second.network.refuse("DELETE /token");
        offline.end();
        second.browser.navigate().refresh();
        second.sees("[role=alert]", "not signed out yet");
        token.get("/token").expect(200);

        Network.Fault logoutFails = second.network.refuse("GET /oauth/logout");
        revocationFails.end();
        second.press("Try again");
        awaitHit(logoutFails);
        second.sees("[role=alert]", "not signed out yet");
        logoutFails.end();
        second.find(".welcome");
        Eventually.holds(() -> token.get("/token").expect(401));
    }

    @Test
    void signingOutAsksBeforeItDiscardsAMessage() {
        TestChannel channel = leaveUnsent("unsent words");

        second.press("Sign out");
        second.sees("dialog", "1 message has not been sent");
        second.screenshots("sign-out-asks");
        second.press("Stay signed in");
        second.seesExactly("dialog");
        second.type("Message", "drafted words");
        second.press("Sign out");
        second.sees("dialog", "2 messages have not been sent");
        second.press("Discard and sign out");

        second.find(".welcome");
        assertThat(second.storage()).doesNotContain("words", "parley_");
        assertThat(storedIn(channel)).isEmpty();
    }

    @Test
    void aMessageOutlastsARevokedTokenAndGoesWhenItsAuthorIsBack() {
        TestChannel channel = leaveUnsent("after all");
        tokenOf(second).delete("/token").expect(200);
        second.find(".welcome");
        second.network.reset();

        returnAs(bob, channel);

        second.seesMessages("after all");
    }

    @Test
    void anotherUserNeitherSeesNorSendsWhatWasLeft() {
        TestChannel channel = leaveUnsent("private words");
        second.type("Message", "drafted words");
        second.open("health");
        second.network.reset();

        returnAs(alice, channel);

        assertThat(second.draft()).isEmpty();
        second.say("mine");
        second.seesMessages("mine");
        assertThat(storedIn(channel)).containsExactly("mine");
        assertThat(second.storage()).doesNotContain("words");
    }

    private static TestChannel leaveUnsent(String text) {
        TestChannel channel = room("Unsent");
        second.actAs(bob);
        second.open(channel);
        second.network.refuse(SEND);
        second.say(text);
        second.sees(".pending", "Still trying");
        return channel;
    }

    /** With all else that the browser has stored. */
    private static void returnAs(User user, TestChannel channel) {
        second.browser.executeScript(
                "localStorage['parley.token'] = arguments[0]",
                user.withScopes("messages", "files").token());
        second.leave();
        second.open(channel);
    }

    private static Client tokenOf(Visitor visitor) {
        return new Client((String) visitor.browser.executeScript("return localStorage['parley.token']"));
    }
}
