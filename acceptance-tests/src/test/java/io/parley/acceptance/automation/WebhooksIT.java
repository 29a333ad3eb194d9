package io.parley.acceptance.automation;

import static io.parley.testing.JsonNodes.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import io.parley.acceptance.support.MostlyWaits;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Receiver;
import io.parley.testing.Receiver.Answer;
import io.parley.testing.TestAction;
import io.parley.testing.TestApp;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.net.URLDecoder;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@MostlyWaits
class WebhooksIT {

    private final User alice = User.create();
    private final User bob = User.create();
    private final Receiver receiver = new Receiver();

    @AfterEach
    void stopReceiving() {
        alice.get("/actions").ids().forEach(id -> alice.delete("/actions/" + id));
        receiver.close();
    }

    @Test
    void aCallPassesTheStandardsOwnLibrary() throws Exception {
        TestChannel channel = bob.openChannel(alice);
        TestAction action = TestAction.of(alice, "pool:" + channel.id(), receiver.url() + "/hook");
        String id = bob.say(channel, "Grüße");
        Receiver.Call call = receiver.next();
        Webhook verifier = new Webhook(action.made().get("secret").asText());
        HttpHeaders headers = HttpHeaders.of(call.headers(), (name, value) -> true);

        verifier.verify(call.body(), headers);
        assertThatThrownBy(() -> verifier.verify(call.body() + " ", headers))
                .isInstanceOf(WebhookVerificationException.class);
        assertThat(call.json().get("type").asText()).isEqualTo("message.created");
        assertThat(call.json().at("/data/message/id").asText()).isEqualTo(id);
        assertThat(call.header("X-ESME-Token"))
                .isEqualTo(action.made().get("id").asText());
        assertThat(action.attempts(1).at("/0/status").asInt()).isEqualTo(204);
    }

    @Test
    void usersTextStaysText() {
        String text = "a&b=\"c\"\r\nX-Evil: é";
        TestAction.of(
                alice,
                "any",
                receiver.url().replace("//", "//me:pw@")
                        + "/?q=%s\nheader:X-Text=%s\nheader:Content-Type=application/json\n{\"by\": \"%u\", \"text\": \"%s\"}");
        alice.publish(text);
        Receiver.Call call = receiver.next();

        assertThat(URLDecoder.decode(call.target(), UTF_8)).isEqualTo("/?q=" + text);
        assertThat(call.target()).doesNotContain("&");
        assertThat(URLDecoder.decode(call.header("X-Text"), UTF_8)).isEqualTo(text);
        assertThat(call.header("X-Evil")).isNull();
        assertThat(call.header("Authorization")).isEqualTo("Basic bWU6cHc=");
        assertThat(call.json()).isEqualTo(json("{'by': ?, 'text': ?}", alice.name(), text));
    }

    @Test
    void aReceiverEndsTheCallsWithA410() {
        receiver.answerWith(() -> Answer.of(410));
        TestAction action = TestAction.of(alice, "any", receiver.url());
        alice.publish("once");

        assertThat(action.switchedOff()).contains("410");
        assertThat(action.attempts(1)).hasSize(1);
    }

    @Test
    void aSlowReceiverDelaysNobodyElse() {
        CompletableFuture<Answer> late = new CompletableFuture<>();
        try (Receiver slow = new Receiver()) {
            slow.answerWith(late::join);
            TestAction stuck = TestAction.of(alice, "any", slow.url());
            TestAction.of(alice, "any", receiver.url() + "\n%s");
            alice.publish("first");
            slow.next();
            alice.publish("second");

            assertThat(List.of(receiver.next().body(), receiver.next().body())).containsExactly("first", "second");
            assertThat(stuck.attempts(0)).isEmpty();
            late.complete(Answer.of(200));
            assertThat(stuck.attempts(2)).noneMatch(attempt -> attempt.has("error"));
        }
    }

    @Test
    void aRetryCarriesNothingThatItsOwnerHasLost() {
        TestChannel channel = bob.openChannel(alice);
        receiver.answerWith(() -> Answer.of(410));
        TestAction action = TestAction.of(alice, "any", receiver.url() + "\n%s");
        bob.say(channel, "private");
        action.switchedOff();
        receiver.next();
        bob.put(channel.path(), json("{'writers': {'user_ids': []}}")).expect(200);
        receiver.answerWith(() -> Answer.of(200));
        action.setEnabled(true);
        bob.say(channel, "later");
        alice.publish("public");

        assertThat(receiver.next().body()).isEqualTo("public");
    }

    @Test
    void anActionHasOnlyItsAppsAccessAndEndsWithIt() {
        User narrow = alice.grant(TestApp.shared(), "stream");
        TestAction action = new TestAction(
                alice,
                TestAction.of(narrow, "any", receiver.url() + "/secret\n%s").made());
        bob.say(bob.openChannel(alice), "private");
        alice.publish("public");

        assertThat(receiver.next().body()).isEqualTo("public");
        assertThat(alice.get(action.path()).text()).doesNotContain("secret");
        alice.get(action.path() + "/attempts").expect(403);
        TestAction filter =
                new TestAction(alice, TestAction.of(narrow, "#hidden", "filter").made());
        narrow.delete("/token").expect(200);
        assertThat(filter.switchedOff()).contains("no longer has a token");
        alice.put(filter.path(), json("{'enabled': true}")).expect(403);
        alice.publish("after");
        assertThat(action.switchedOff()).contains("no longer has a token");
        assertThat(receiver.isQuiet()).isTrue();
    }

    @Test
    void anAddressThatIsNotAllowedIsRefusedAlsoAfterARedirect() {
        try (Receiver closed = new Receiver("127.0.0.2");
                Receiver moved = new Receiver()) {
            receiver.answerWith(() -> new Answer(307, closed.url(), ""));
            TestAction direct = TestAction.of(alice, "any", closed.url());
            TestAction redirected = TestAction.of(alice, "any", receiver.url() + "\nheader:X-Key=k");
            alice.publish("where to?");

            assertThat(direct.attempts(1).at("/0/error").asText()).contains("not public");
            assertThat(redirected.attempts(1).at("/0/error").asText()).contains("not public");
            assertThat(closed.isQuiet()).isTrue();
            receiver.answerWith(() -> new Answer(307, moved.url(), ""));
            Receiver.Call call = moved.next();
            assertThat(call.body()).contains("where to?");
            assertThat(call.header("X-Key")).isNull();
        }
    }

    @Test
    void anActionCannotPostThroughTheGateway() {
        TestAction action = TestAction.of(
                alice,
                "any",
                TestStack.url() + "/posts\nheader:Authorization=Bearer " + alice.token() + "\n{\"text\": \"again\"}");
        alice.publish("start");

        assertThat(action.attempts(1).at("/0/status").asInt()).isEqualTo(403);
        assertThat(alice.get("/users/me/posts").texts()).containsExactly("start");
    }

    @Test
    void eventsFireOnlyTheTestsThatNameThem() {
        TestAction.of(alice, "followed | unfollowed | profile | login", receiver.url() + "\n%s %f");
        TestAction unconcerned = TestAction.of(alice, "any", receiver.url());
        bob.follow(alice);
        assertThat(receiver.next().body()).isEqualTo("followed " + bob.name());
        bob.delete("/users/" + alice.id() + "/follow").expect(200);
        assertThat(receiver.next().body()).isEqualTo("unfollowed " + bob.name());
        alice.call("PATCH", "/users/me", json("{'name': 'New'}")).expect(200);
        assertThat(receiver.next().body()).isEqualTo("profile ");
        alice.post("/token/sessions").expect(200);
        assertThat(receiver.next().body()).isEqualTo("login ");

        assertThat(unconcerned.attempts(0)).isEmpty();
    }
}
