package io.parley.acceptance.web;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import io.parley.testing.Eventually;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Alice and Bob in real browsers, which all subclasses share. Screens are saved in {@code target/screenshots}. */
@ExtendWith(BrowserTest.Browsers.class)
abstract class BrowserTest {
    static final String SEND = "POST /channels/\\d+/messages";
    static final String STREAM = "GET /stream/user";

    /** Longer than a message must be on the screen to be read. */
    static final Duration GLANCE = Duration.ofSeconds(1);

    static User alice;
    static User bob;

    /** Alice's. */
    static Visitor first;

    /** Bob's. */
    static Visitor second;

    /** Starts them for the first class. JUnit closes them after the last test of the run. */
    static final class Browsers implements BeforeAllCallback {
        @Override
        public void beforeAll(ExtensionContext context) {
            if (!Chromium.isInstalled()) {
                System.err.println("SKIPPED " + context.getDisplayName() + ": it needs chromium and chromedriver.");
            }
            Assumptions.assumeTrue(Chromium.isInstalled(), "chromium and chromedriver are not on the PATH");
            ExtensionContext.Store store = context.getRoot().getStore(ExtensionContext.Namespace.create(getClass()));
            first = store.getOrComputeIfAbsent("first", key -> new Visitor(), Visitor.class);
            second = store.getOrComputeIfAbsent("second", key -> new Visitor(), Visitor.class);
            alice = named("Alice");
            bob = named("Bob");
            first.actAs(alice);
            second.actAs(bob);
        }
    }

    @AfterEach
    void noScriptFailedAndThePolicyHeld() {
        List.of(first, second).forEach(Visitor::tidy);
        assertThat(first.faults()).isEmpty();
        assertThat(second.faults()).isEmpty();
    }

    /** So that other tests meet none of their streams and calls. */
    @AfterAll
    static void leaveParley() {
        if (first != null) {
            List.of(first, second).forEach(Visitor::leave);
        }
    }

    static User named(String name) {
        User user = User.create();
        user.call("PATCH", "/users/me", json("{'name': ?}", name)).expect(200);
        return user;
    }

    /** Alice's, with Bob in it. */
    static TestChannel room(String title) {
        return alice.openChannel(json("""
                {'type': 'io.parley.chat', 'writers': {'user_ids': [?]}, 'auto_subscribe': true,
                 'annotations': [{'type': 'net.app.core.channel.metadata', 'value': {'title': ?, 'description': ''}}]}""", bob.id(), title));
    }

    static int unreadOf(User user, TestChannel channel) {
        return user.view(channel).get("unread_count").asInt();
    }

    /** Oldest first. */
    static List<String> storedIn(TestChannel channel) {
        return Lists.reverse(
                alice.get(channel.messages() + "?include_deleted=0").texts());
    }

    static void awaitHit(Network.Fault fault) {
        Eventually.holds(() -> assertThat(fault.hits()).isPositive());
    }
}
