package io.parley.acceptance.automation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.MailServer;
import io.parley.acceptance.support.MostlyWaits;
import io.parley.testing.Database;
import io.parley.testing.Receiver;
import io.parley.testing.Receiver.Answer;
import io.parley.testing.TestAction;
import io.parley.testing.User;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@MostlyWaits
class EffectsIT {

    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void twoResendersPassAPostRoundOnce() {
        User carol = User.create();
        alice.follow(carol);
        alice.follow(bob);
        bob.follow(alice);
        TestAction first = TestAction.of(alice, "any", "resend");
        TestAction second = TestAction.of(bob, "any", "resend");
        carol.say(carol.openChannel(alice), "private");
        String post = carol.publish("pass it on");

        // Each meets the other's repost and their own, and Alice also the message and the post.
        first.attempts(4);
        second.attempts(2);
        assertThat(carol.get("/posts/" + post + "/reposters").ids()).containsExactlyInAnyOrder(alice.id(), bob.id());
        assertThat(alice.get("/users/me/posts").ids()).hasSize(1);
    }

    @Test
    void mailHasOneRecipientWhateverTheText() {
        String address = alice.name() + "@example.com";
        TestAction.of(alice, "tome", "mailto:" + address + "\n%u said: %s");
        bob.publish(alice.handle() + " Grüße\r\n.\r\nBcc: other@example.com");

        MailServer.Mail mail = MailServer.awaitFor(address);
        assertThat(mail.subject()).isEqualTo("An alert");
        assertThat(mail.text().lines())
                .containsExactly(bob.name() + " said: " + alice.handle() + " Grüße", ".", "Bcc: other@example.com");
        assertThat(MailServer.recipients()).doesNotContain("other@example.com");
    }

    @Test
    void eachEntryOfAFeedIsImportedOnce() {
        try (Receiver site = new Receiver()) {
            site.answerWith(() -> feedOf("One"));
            TestAction action = TestAction.of(alice, "any", "rss:" + site.url() + "\ntags:news");
            alice.publish("first");
            action.attempts(1);
            assertThat(alice.get("/users/me/posts").texts())
                    .containsExactly("One https://example.com/One #news", "first");

            site.answerWith(() -> feedOf("Two", "One"));
            new Database("streaming")
                    .execute("update rule set busy_until = now() where id = "
                            + action.made().get("id").asText());
            alice.publish("now");
            action.attempts(2);
            assertThat(alice.get("/users/me/posts").texts())
                    .containsExactly(
                            "Two https://example.com/Two #news", "now", "One https://example.com/One #news", "first");
            alice.delete(action.path()).expect(200);
        }
    }

    private static Answer feedOf(String... titles) {
        return new Answer(
                200,
                "",
                Stream.of(titles)
                        .map(title -> "<item><title>%1$s</title><link>https://example.com/%1$s</link></item>"
                                .formatted(title))
                        .collect(joining("", "<rss version='2.0'><channel>", "</channel></rss>")));
    }
}
