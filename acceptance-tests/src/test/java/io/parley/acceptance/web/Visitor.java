package io.parley.acceptance.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import io.parley.acceptance.support.Launcher;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Eventually;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;

/** A person at the web client. Controls are found by the names that a screen reader would say. */
final class Visitor implements AutoCloseable {
    private static final Path SCREENSHOTS = Launcher.ROOT.resolve("acceptance-tests/target/screenshots");
    private static final Duration LONGEST_BACK_OFF = Duration.ofSeconds(10);

    final Network network = new Network(TestStack.portOf("gateway"));
    final ChromeDriver browser = Chromium.start(network.hostRule());

    Visitor() {
        prepareTab();
    }

    /** Leaves the browser as a sign-in would, without Keycloak's pages, and with nothing else stored. */
    void actAs(User user) {
        open("health");
        browser.executeScript(
                "localStorage.clear(); sessionStorage.clear(); localStorage['parley.token'] = arguments[0]",
                user.withScopes("messages", "files").token());
    }

    /** The launcher gives all its users one password. */
    void signIn(User user) {
        press("Sign in");
        find("#username").sendKeys(user.name());
        find("#password").sendKeys(TestStack.secret("local.user.password"), Keys.ENTER);
        sees("aside footer", user.handle());
    }

    void open(String address) {
        browser.get(TestStack.url() + "/" + address);
    }

    void open(TestChannel channel) {
        open("#/" + channel.id());
        sees("nav [aria-current][href='#/" + channel.id() + "']", "");
        find(".messages");
    }

    void openInbox() {
        open("#/");
        find("nav[aria-busy=false]");
    }

    /** Gives the tab that was in front. */
    String openTab() {
        String before = browser.getWindowHandle();
        browser.switchTo().newWindow(WindowType.TAB);
        prepareTab();
        return before;
    }

    void switchTo(String tab) {
        browser.switchTo().window(tab);
    }

    /** A blank tab takes its place. */
    void closeTab() {
        String closing = openTab();
        String blank = browser.getWindowHandle();
        browser.switchTo().window(closing).close();
        switchTo(blank);
    }

    /** Fires the page's timers that would fall due in this time. */
    void advanceClock(Duration length) {
        browser.executeScript("advanceClock(arguments[0])", length.toMillis());
    }

    /** For what happens after a pause between retries. Timeouts, which are longer, are left to run. */
    void withoutPauses(Runnable assertion) {
        Eventually.holds(() -> {
            browser.executeScript("fireTimersUpTo(arguments[0])", LONGEST_BACK_OFF.toMillis());
            assertion.run();
        });
    }

    void attach(Path... files) {
        find("input[type=file]").sendKeys(Stream.of(files).map(Path::toString).collect(joining("\n")));
    }

    String draft() {
        return find(".composer textarea").getDomProperty("value");
    }

    /** Everything in local and session storage. */
    String storage() {
        return (String) browser.executeScript("return JSON.stringify([localStorage, sessionStorage])");
    }

    /** It clicks by script, since some buttons show only under the pointer. */
    void press(String name) {
        By button = By.xpath(
                "(//button[not(@disabled or @aria-disabled='true')][normalize-space()='%1$s' or @aria-label='%1$s'])[last()]"
                        .formatted(name));
        browser.executeScript("arguments[0].click()", find(button));
    }

    void type(String label, CharSequence... keys) {
        find("input[aria-label='%1$s'], textarea[aria-label='%1$s']".formatted(label))
                .sendKeys(keys);
    }

    /** From the suggestions for all but the last letter of their name. */
    void choose(String label, String before, User user) {
        type(label, before + user.name().substring(0, user.name().length() - 1));
        sees("[role=option]", user.handle());
        type(label, Keys.ENTER);
    }

    void say(String text) {
        type("Message", text, Keys.ENTER);
    }

    WebElement find(String selector) {
        return find(By.cssSelector(selector));
    }

    List<String> texts(String selector) {
        Object found = browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(one => one.textContent)", selector);
        return ((List<?>) found).stream().map(Object::toString).toList();
    }

    void sees(String selector, String part) {
        Eventually.holds(() -> assertThat(texts(selector)).as(selector).anyMatch(text -> text.contains(part)));
    }

    void seesExactly(String selector, String... texts) {
        Eventually.holds(() -> assertThat(texts(selector)).as(selector).containsExactly(texts));
    }

    /** The stored ones. */
    void seesMessages(String... texts) {
        seesExactly(".message[data-id] .text", texts);
    }

    boolean isInView(String selector) {
        return Boolean.TRUE.equals(browser.executeScript(
                "const box = arguments[0].getBoundingClientRect(); return box.top >= 0 && box.bottom <= innerHeight",
                find(selector)));
    }

    void scrollTo(int pixels) {
        browser.executeScript("document.querySelector('.messages').scrollTop = arguments[0]", pixels);
    }

    void resize(int width, int height, String scheme) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        browser.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    /** On a desktop, and on a phone in the dark. */
    void screenshots(String name) {
        screenshot(name);
        resize(375, 700, "dark");
        screenshot(name + "-phone");
        resize(1100, 700, "light");
    }

    void screenshot(String name) {
        try {
            Files.write(
                    Files.createDirectories(SCREENSHOTS).resolve(name + ".png"),
                    browser.getScreenshotAs(OutputType.BYTES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Errors in the console since the last call, but for calls that failed. */
    List<String> faults() {
        return browser.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(line -> !line.contains("Failed to load resource") && !line.contains("WebSocket connection"))
                .toList();
    }

    /** Back to one tab of the usual size, on a sound network. */
    void tidy() {
        network.reset();
        String kept = browser.getWindowHandle();
        for (String tab : browser.getWindowHandles()) {
            if (!tab.equals(kept)) {
                browser.switchTo().window(tab).close();
                switchTo(kept);
            }
        }
        resize(1100, 700, "light");
    }

    void leave() {
        browser.get("about:blank");
    }

    @Override
    public void close() throws IOException {
        browser.quit();
        network.close();
    }

    private void prepareTab() {
        resize(1100, 700, "light");
        try {
            String clock = Resources.toString(Resources.getResource("web/clock.js"), UTF_8);
            browser.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", clock));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private WebElement find(By what) {
        Eventually.holds(
                () -> assertThat(browser.findElements(what)).as("%s", what).isNotEmpty());
        return browser.findElement(what);
    }
}
