package io.parley.acceptance.web;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.auth.Person;
import io.parley.acceptance.auth.TestKeycloakAdmin;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Client;
import io.parley.testing.Eventually;
import io.parley.testing.TestChannel;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** Two people in real browsers. Their screens are saved in {@code target/screenshots}. */
@Isolated
class WebClientIT {
    private static User alice;
    private static User bob;
    private static Visitor first;
    private static Visitor second;

    @BeforeAll
    static void signIn() {
        if (!Chromium.isInstalled()) {
            System.err.println("SKIPPED the web client's tests: they need chromium and chromedriver on the PATH.");
        }
        Assumptions.assumeTrue(Chromium.isInstalled(), "chromium and chromedriver are not on the PATH");
        alice = named("Alice");
        bob = named("Bob");
        first = new Visitor();
        second = new Visitor();
        first.signIn(alice);
        second.signIn(bob);
        first.screenshot("empty");
    }

    @AfterEach
    void noScriptFailedAndThePolicyHeld() {
        assertThat(first.faults()).isEmpty();
        assertThat(second.faults()).isEmpty();
    }

    @AfterAll
    static void leave() {
        Stream.of(first, second).filter(Objects::nonNull).forEach(Visitor::close);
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
    void readingInOneTabClearsTheBadgesInAnother() {
        TestChannel channel = room("Badges");
        second.open("#/");
        first.open(channel);
        first.choose("Message", "Ping @", bob);
        first.say("now");
        String badges = "nav a[href='#/" + channel.id() + "'] .badge";
        second.seesExactly(badges, "@1", "1");

        String inboxTab = second.browser.getWindowHandle();
        second.browser.switchTo().newWindow(WindowType.TAB);
        second.open(channel);
        second.sees(".mention.mine", bob.handle());
        second.seesExactly(badges);
        second.browser.close();
        second.browser.switchTo().window(inboxTab);
        second.seesExactly(badges);
    }

    @Test
    void onesOwnMessageIsNoNews() {
        TestChannel channel = room("Own words");
        String row = "nav a[href='#/" + channel.id() + "'] ";
        first.open("#/");
        alice.say(channel, "From another device");
        first.sees(row + ".preview", "You: From another device");
        first.seesExactly(row + ".badge");
        assertThat(alice.view(channel).get("unread_count").asInt()).isOne();

        bob.say(channel, "An answer");
        first.sees(row + ".badge", "2");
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
    void aConversationOpensAtTheFirstUnreadAndScrollsBack() {
        TestChannel channel = room("History");
        List<String> ids = IntStream.range(0, 320)
                .mapToObj(number -> alice.say(channel, "Number " + number))
                .toList();
        bob.mark(channel, ids.get(259));
        second.open(channel);

        second.seesExactly(".divider + .message .text", "Number 260");
        assertThat(second.isInView(".divider")).isTrue();
        Eventually.holds(
                () -> assertThat(bob.view(channel).get("unread_count").asInt()).isBetween(1, 59));
        second.scrollTo(0);

        Eventually.holds(() -> assertThat(second.texts(".text")).startsWith("Number 20"));
        assertThat(second.isInView("[data-id='" + ids.get(70) + "']"))
                .as("the reader's place")
                .isTrue();
        second.scrollTo(0);
        second.seesMessages(
                IntStream.range(0, 320).mapToObj(number -> "Number " + number).toArray(String[]::new));
        second.scrollTo(Integer.MAX_VALUE / 1_000);
        Eventually.holds(
                () -> assertThat(bob.view(channel).get("unread_count").asInt()).isZero());
    }

    @Test
    void aRestartOfStreamingLosesNothing() {
        TestChannel channel = room("Restart");
        first.open(channel);
        second.open(channel);
        first.say("before");
        second.seesMessages("before");
        Eventually.holds(() ->
                assertThat(alice.view(channel).get("unread_count").asInt()).isZero());

        TestStack.without("streaming", () -> {
            second.sees(".banner", "Connection lost");
            first.sees(".banner", "Connection lost");
            bob.say(channel, "unseen");
            first.say("during");
            first.seesMessages("before", "during");
            Eventually.pause(Duration.ofSeconds(1)); // Longer than a glance.
            assertThat(alice.view(channel).get("unread_count").asInt())
                    .as("what lies past the gap")
                    .isEqualTo(2);
            second.screenshot("disconnected");
        });
        first.say("after");
        second.seesMessages("before", "unseen", "during", "after");
        first.seesMessages("before", "unseen", "during", "after");
        Eventually.holds(() ->
                assertThat(alice.view(channel).get("unread_count").asInt()).isZero());
        second.seesExactly(".banner", "");
    }

    @Test
    void aSendWhoseAnswerIsLostIsStoredOnce() {
        TestChannel channel = room("Retry");
        first.open(channel);
        first.browser.executeScript("""
                const real = fetch;
                window.sends = 0;
                window.fetch = async (url, options) => {
                    const reply = await real(url, options);
                    if (options.headers.has('Idempotency-Key') && ++sends < 3) throw new TypeError('lost');
                    return reply;
                };""");
        first.say("once");

        Eventually.holds(
                () -> assertThat(first.browser.executeScript("return sends")).isEqualTo(3L));
        first.seesExactly(".message .text", "once");
        assertThat(alice.get(channel.messages()).texts()).containsExactly("once");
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
        Eventually.holds(
                () -> assertThat(first.find("textarea").getDomProperty("value")).endsWith("long x"));
        first.type("Message", Keys.ENTER);
        first.sees(".pending .problem", "2048");
        first.press("Discard");
        first.seesExactly(".message");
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
        first.find("input[type=file]")
                .sendKeys(Files.writeString(folder.resolve("checklist.txt"), "1. Back up")
                        .toString());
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

    @Test
    void aNewcomerRegistersAndSignsOut() {
        String name = TestKeycloakAdmin.uniqueName("n");
        try (Visitor newcomer = new Visitor()) {
            newcomer.open("");
            newcomer.find(".welcome");
            newcomer.screenshot("welcome");
            newcomer.press("Create an account");
            newcomer.find("#password-confirm").sendKeys(Person.PASSWORD);
            newcomer.find("#username").sendKeys(name);
            newcomer.find("#password").sendKeys(Person.PASSWORD, Keys.ENTER);
            newcomer.sees("aside footer", name);

            Client token = new Client((String) newcomer.browser.executeScript("return localStorage['parley.token']"));
            newcomer.press("Sign out");
            newcomer.find(".welcome");
            Eventually.holds(() -> token.get("/token").expect(401));
        }
    }

    private static User named(String name) {
        User user = User.create();
        user.call("PATCH", "/users/me", json("{'name': ?}", name)).expect(200);
        return user;
    }

    private static TestChannel room(String title) {
        return alice.openChannel(json("""
                {'type': 'io.parley.chat', 'writers': {'user_ids': [?]}, 'auto_subscribe': true,
                 'annotations': [{'type': 'net.app.core.channel.metadata', 'value': {'title': ?, 'description': ''}}]}""", bob.id(), title));
    }
}
