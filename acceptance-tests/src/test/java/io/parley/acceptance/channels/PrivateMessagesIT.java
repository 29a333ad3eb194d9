package io.parley.acceptance.channels;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Events;
import io.parley.testing.Parallel;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class PrivateMessagesIT {
    private static final String PM = "/channels/pm/messages";

    private final User alice = User.create();
    private final User bob = User.create();
    private final User carol = User.create();

    @Test
    void oneSetOfPeopleHasOneChannel() {
        TestChannel three = TestChannel.of(alice.sendPrivately("one", bob, carol));

        TestReply again = carol.post(
                PM,
                json(
                        "{'text': 'two', 'destinations': [?, ?, ?, ?]}",
                        Long.parseLong(bob.id()),
                        alice.id(),
                        bob.handle(),
                        carol.handle()));

        assertThat(TestChannel.of(again)).isEqualTo(three);
        assertThat(TestChannel.of(alice.sendPrivately("apart", bob))).isNotEqualTo(three);
        assertThat(bob.get(three.messages()).texts()).containsExactly("two", "one");
        JsonNode channel = bob.view(three);
        assertThat(channel.get("type").textValue()).isEqualTo("net.app.core.pm");
        assertThat(channel.get("you_subscribed").booleanValue()).isTrue();
        assertThat(channel.at("/writers/user_ids"))
                .containsExactlyInAnyOrder(json("?", bob.id()), json("?", carol.id()));
    }

    @Test
    void twoPeopleWhoStartAtOnceMeetInOneChannel() {
        for (User other : User.create(5)) {
            List<TestChannel> channels = Parallel.run(
                    6,
                    n -> TestChannel.of(
                            n % 2 == 0 ? alice.sendPrivately("hi", other) : other.sendPrivately("hi", alice)));

            assertThat(new HashSet<>(channels)).hasSize(1);
            assertThat(other.get(channels.get(0).messages()).ids()).hasSize(6);
        }
    }

    @Test
    void itsMembersAreFixed() {
        TestChannel channel = TestChannel.of(alice.sendPrivately("hi", bob));

        for (String acl : List.of("readers", "writers", "editors")) {
            alice.put(channel.path(), json("{?: {'user_ids': [?]}}", acl, carol.handle()))
                    .refused(403, "immutable-acl", acl);
        }
        alice.delete(channel.path()).refused(403, "forbidden", "deactivated");
    }

    @Test
    void aRefusedFirstMessageMakesNoChannel() {
        alice.sendPrivately("", bob).refused(400, "invalid-input", "text");
        alice.sendPrivately("alone", alice).refused(400, "invalid-input", "destinations");
        alice.post(PM, json("{'text': 'to whom'}")).refused(400, "invalid-input", "destinations");
        alice.post(PM, json("{'text': 'a', 'destinations': ['@no_such_person']}"))
                .refused(400, "invalid-input", "@no_such_person");
        alice.post(
                        PM,
                        json(
                                "{'machine_only': true, 'annotations': [{'type': 'a.b', 'value': {}}], 'destinations': [?]}",
                                bob.id()))
                .refused(400, "invalid-input", "machine_only");

        assertThat(alice.get("/users/me/channels").ids()).isEmpty();
    }

    @Test
    void aNewMessageBringsBackThoseWhoLeftButNotThoseWhoMuted() {
        TestChannel channel = TestChannel.of(alice.sendPrivately("one", bob, carol));
        bob.delete(channel.path() + "/subscribe").expect(200);
        carol.post(channel.path() + "/mute").expect(200);
        assertThat(bob.get("/channels").ids()).isEmpty();
        assertThat(alice.get(channel.path() + "/subscribers").ids()).containsExactly(alice.id());

        alice.say(channel, "two");
        alice.sendPrivately("three", bob, carol).expect(200);

        assertThat(bob.get("/channels").ids()).containsExactly(channel.id());
        assertThat(carol.get("/channels").ids()).isEmpty();
        assertThat(alice.get(channel.path() + "/subscribers").ids()).containsExactlyInAnyOrder(alice.id(), bob.id());
        assertThat(alice.view(channel).at("/counts/subscribers").intValue()).isEqualTo(2);

        assertThat(carol.delete(channel.path() + "/mute")
                        .data()
                        .get("you_subscribed")
                        .booleanValue())
                .isFalse();
        alice.say(channel, "four");
        assertThat(carol.view(channel).get("you_subscribed").booleanValue()).isTrue();
    }

    @Test
    void someoneWhoTakesNoInvitationsCanReadButIsNotSubscribed() {
        bob.call("PATCH", "/users/me", json("{'auto_subscribe': 'nobody'}")).expect(200);

        TestChannel channel = TestChannel.of(alice.sendPrivately("hi", bob));

        assertThat(bob.get("/channels").ids()).isEmpty();
        assertThat(bob.get(channel.messages()).texts()).containsExactly("hi");
    }

    @Test
    void onlyAnAcceptedMessageSubscribesSomeoneWhoNeverWas() {
        bob.call("PATCH", "/users/me", json("{'auto_subscribe': 'nobody'}")).expect(200);
        TestReply first = alice.sendPrivately("hi", bob);
        bob.call("PATCH", "/users/me", json("{'auto_subscribe': 'everyone'}")).expect(200);
        String reply = "{'text': 'a', 'reply_to': ?, 'destinations': [?]}";

        alice.sendPrivately("", bob).refused(400, "invalid-input", "text");
        alice.post(PM, json(reply, 2, bob.id())).refused(400, "invalid-input", "reply_to");
        assertThat(bob.get("/channels").ids()).isEmpty();

        alice.post(PM, json(reply, first.id(), bob.id())).expect(200);
        assertThat(bob.get("/channels").ids())
                .containsExactly(TestChannel.of(first).id());
    }

    @Test
    void someoneBroughtBackIsANewSubscriber() {
        TestChannel channel = TestChannel.of(alice.sendPrivately("one", bob, carol));
        bob.delete(channel.path() + "/subscribe").expect(200);
        carol.delete(channel.path() + "/subscribe").expect(200);
        carol.subscribe(channel);
        String since =
                alice.get(channel.path() + "/subscribers").meta().get("max_id").asText();

        alice.say(channel, "two");

        assertThat(alice.get(channel.path() + "/subscribers?since_id=" + since).ids())
                .containsExactly(bob.id());
    }

    @Test
    void bringingSomeoneBackIsAnEvent() {
        TestChannel channel = TestChannel.of(alice.sendPrivately("one", bob));
        bob.delete(channel.path() + "/subscribe").expect(200);

        alice.say(channel, "two");

        JsonNode resumed = Events.await("parley.subscriptions", channel.id(), 3).get(2);
        assertThat(resumed.get("type").textValue()).isEqualTo("io.parley.subscription.started");
        assertThat(resumed.at("/data/user_ids")).isEqualTo(json("[?]", bob.id()));
    }

    @Test
    void aBlockStopsTheVeryNextMessage() {
        TestChannel channel = TestChannel.of(alice.sendPrivately("hi", bob));

        bob.post("/users/" + alice.id() + "/block").expect(200);

        alice.post(channel.messages(), json("{'text': 'again'}")).refused(403, "blocked");
        alice.sendPrivately("again", bob).refused(403, "blocked");
        alice.sendPrivately("in company", bob, carol).refused(403, "blocked");
        bob.delete("/users/" + alice.id() + "/block").expect(200);
        alice.sendPrivately("friends again", bob).expect(200);
    }
}
