package io.parley.acceptance.promises;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Events;
import io.parley.testing.Parallel;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Promise 3: a write retried with its {@code Idempotency-Key} creates nothing and gets the first answer again. */
class NoDoublesIT {
    private static final JsonNode HELLO = json("{'text': 'hello'}");

    private final User alice = User.create();
    private final User bob = User.create();
    private final TestChannel channel = alice.openChannel(bob);

    @Test
    void inParallelAndInTurn() {
        List<JsonNode> answers = new ArrayList<>(Parallel.run(8, n -> send()));
        answers.add(send());

        assertThat(answers).containsOnly(answers.get(0));
        String next = alice.say(channel, "next");
        assertThat(alice.get(channel.messages()).texts()).containsExactly("next", "hello");
        assertThat(Events.await("parley.messages", channel.id(), 2))
                .map(event -> event.at("/data/message/id").textValue())
                .containsExactly(answers.get(0).get("id").textValue(), next);
    }

    @Test
    void theSameKeyWithAnotherRequestConflicts() {
        send();

        alice.postWithKey("key", channel.messages(), json("{'text': 'other'}")).refused(409, "idempotency-conflict");
        alice.postWithKey("key", alice.openChannel().messages(), HELLO).refused(409, "idempotency-conflict");
    }

    @Test
    void keysBelongToTheirUserAndARejectionDoesNotSpendOne() {
        bob.postWithKey("key", channel.messages(), json("{'text': 'a', 'reply_to': 2}"))
                .expect(400);

        assertThat(bob.postWithKey("key", channel.messages(), HELLO).id())
                .isNotEqualTo(send().get("id").textValue());
    }

    @Test
    void aRetryDoesNotBringBackADeletedMessage() {
        String id = send().get("id").textValue();
        alice.delete(channel.message(id)).expect(200);

        assertThat(send().get("is_deleted").booleanValue()).isTrue();
        alice.postWithKey("key", channel.messages(), json("{'text': 'other'}")).refused(409, "idempotency-conflict");
        assertThat(alice.get(channel.messages()).ids()).containsExactly(id);
    }

    @Test
    void privateMessagesAndChannelsTakeAKeyToo() {
        JsonNode letter = json("{'text': 'hi', 'destinations': [?]}", alice.handle());

        List<String> messages = Parallel.run(
                4, n -> bob.postWithKey("key", "/channels/pm/messages", letter).id());
        List<String> channels = Parallel.run(
                4,
                n -> bob.postWithKey("key", "/channels", json("{'type': 'a.b'}"))
                        .id());

        assertThat(bob.get("/users/me/messages").ids())
                .isEqualTo(messages.stream().distinct().toList())
                .hasSize(1);
        assertThat(bob.get("/users/me/channels?channel_types=a.b").ids())
                .isEqualTo(channels.stream().distinct().toList())
                .hasSize(1);
        bob.postWithKey("key", "/channels", json("{'type': 'a.c'}")).refused(409, "idempotency-conflict");
        bob.postWithKey(
                        "key",
                        "/channels/pm/messages",
                        json(
                                "{'text': 'hi', 'destinations': [?]}",
                                User.create().handle()))
                .refused(409, "idempotency-conflict");
    }

    @Test
    void theOrderOfKeysDoesNotMakeAnotherRequest() {
        String message = "{'text': 'a', 'annotations': [{'type': 'a.b', 'value': ?}]}";

        assertThat(alice.postWithKey("key", channel.messages(), json(message, json("{'x': 1, 'y': 2}")))
                        .id())
                .isEqualTo(alice.postWithKey("key", channel.messages(), json(message, json("{'y': 2, 'x': 1}")))
                        .id());
    }

    @Test
    void aRetryDoesNotShowAChannelThatHasLeftTheTokensReach() {
        User narrow = alice.withScopes("public_messages");
        JsonNode open = json("{'type': 'a.b', 'readers': {'public': true}}");
        TestChannel made =
                new TestChannel(narrow.postWithKey("key", "/channels", open).id());
        edit(narrow, made, json("{}")).expect(200);
        alice.put(made.path(), json("{'readers': {'public': false}}")).expect(200);

        narrow.postWithKey("key", "/channels", open).refused(403, "missing-scope");
        edit(narrow, made, json("{}")).refused(403, "missing-scope");
    }

    @Test
    void aLateRetryOfAnEditDoesNotUndoALaterOne() {
        TestChannel own = alice.openChannel();
        JsonNode addBob = json("{'writers': {'user_ids': [?]}}", bob.id());
        Parallel.run(4, n -> edit(alice, own, addBob).expect(200));
        alice.put(own.path(), json("{'writers': {'user_ids': [], 'immutable': true}}"))
                .expect(200);

        assertThat(edit(alice, own, addBob).data().at("/writers/user_ids")).isEmpty();
        bob.get(own.messages()).refused(403, "forbidden");
        edit(alice, own, json("{}")).refused(409, "idempotency-conflict");
        edit(alice, channel, addBob).refused(409, "idempotency-conflict");
    }

    private static TestReply edit(User user, TestChannel edited, JsonNode change) {
        return new TestReply(user.request()
                .header("Idempotency-Key", "key")
                .contentType("application/json")
                .body(change.toString())
                .patch(edited.path()));
    }

    private JsonNode send() {
        return alice.postWithKey("key", channel.messages(), HELLO).data();
    }
}
