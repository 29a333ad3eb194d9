package io.parley.acceptance.channels;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.LiveStream;
import io.parley.acceptance.support.MostlyWaits;
import io.parley.acceptance.support.TestWorkspace;
import io.parley.testing.AppStreamListener;
import io.parley.testing.Client;
import io.parley.testing.Events;
import io.parley.testing.TestApp;
import io.parley.testing.TestAppStream;
import io.parley.testing.TestChannel;
import io.parley.testing.TestGroup;
import io.parley.testing.User;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What membership does beyond {@code channels}: on streams, on Kafka, and with names, which {@code auth} keeps. */
@MostlyWaits
class MembersIT {
    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void joiningAGroupBringsItsChannelsIntoAStreamedInbox() {
        TestGroup group = TestGroup.of(alice);
        List<TestChannel> channels = Stream.generate(() -> alice.openChannel(group.asWriters()))
                .limit(2)
                .toList();
        alice.say(channels.get(0), "earlier");
        try (LiveStream stream = new LiveStream(bob)) {
            assertThat(stream.subscribe("/channels", "").data()).isEmpty();

            group.add(bob);

            assertThat(List.of(
                            stream.next("channel").at("/data/0"),
                            stream.next("channel").at("/data/0")))
                    .containsExactlyInAnyOrderElementsOf(bob.get("/channels?include_recent_message=1&ids="
                                    + channels.get(0).id() + ","
                                    + channels.get(1).id())
                            .data());
            alice.say(channels.get(1), "welcome");
            assertThat(stream.nextText()).isEqualTo("welcome");
            bob.say(channels.get(0), "thanks");
        }
    }

    @Test
    void oneWithTwoWaysInGoesOnStreamingAfterLosingOne() {
        TestGroup group = TestGroup.of(alice, bob);
        TestChannel channel = alice.openChannel(group.asWriters());
        try (LiveStream stream = new LiveStream(bob)) {
            stream.subscribe("/channels", "").expect(200);
            for (int round = 0; round < 5; round++) {
                alice.giveRole(channel, bob, "writer");
                group.remove(bob);
                bob.say(channel, "by name");
                group.add(bob);
                alice.delete(channel.member(bob)).expect(200);
                bob.say(channel, "by group");

                assertThat(List.of(stream.nextText(), stream.nextText())).containsExactly("by name", "by group");
            }
        }
    }

    @Test
    void anEventNamesOnlyThoseWhomItConcerns() {
        User carol = User.create();
        TestGroup group = TestGroup.of(alice, bob, carol);
        TestChannel channel = alice.openChannel(bob, carol);

        alice.giveRole(channel, bob, "editor");
        alice.put(channel.path(), group.asWriters()).expect(200);
        group.remove(carol);
        alice.call("PATCH", group.path(), json("{'name': 'Renamed'}")).expect(200);
        alice.delete(group.path()).expect(200);

        List<JsonNode> roles = Events.await("parley.members", channel.id(), 4);
        assertThat(roles.get(1).at("/data/users")).isEqualTo(json("[{'user_id': ?, 'role': 'editor'}]", bob.id()));
        assertThat(roles.subList(2, 4))
                .map(event -> event.at("/data/groups"))
                .containsExactly(
                        json("[{'group_id': ?, 'role': 'writer'}]", group.id()),
                        json("[{'group_id': ?, 'role': 'none'}]", group.id()));
        List<JsonNode> ofGroup = Events.await("parley.members", "group:" + group.id(), 5);
        assertThat(ofGroup)
                .map(event -> event.get("type").textValue().replace("io.parley.group.", ""))
                .containsExactly("created", "members.changed", "members.changed", "renamed", "deleted");
        assertThat(ofGroup.get(2).at("/data/removed")).isEqualTo(json("[?]", carol.id()));
        assertThat(ofGroup.get(2).at("/data/added")).isEmpty();
    }

    @Test
    void anAppHearsOfTheMembershipsOfThoseWhoGrantedIt() {
        TestApp app = TestApp.create();
        bob.grant(app, "messages");
        try (AppStreamListener listener =
                TestAppStream.create(app, "group_member", "workspace_member").listen()) {
            TestGroup group = TestGroup.of(alice, alice, bob);
            group.remove(bob);
            assertThat(listener.next().at("/meta/id").textValue()).isEqualTo(group.id() + ":" + bob.id());
            assertThat(listener.next().at("/meta/is_deleted").booleanValue()).isTrue();

            TestWorkspace workspace = TestWorkspace.of(alice, bob);
            assertThat(listener.next().at("/meta/id").textValue()).isEqualTo(workspace.key() + ":" + bob.id());
        }
    }

    @Test
    void membersAreFoundByTheStartOfAName() {
        User carol = User.create();
        User stranger = User.create();
        Stream.of(bob, carol, stranger)
                .forEach(user -> user.call("PATCH", "/users/me", json("{'name': 'Zoë Åberg'}"))
                        .expect(200));
        TestChannel channel = alice.openChannel(TestGroup.of(alice, carol).asWriters());
        alice.giveRole(channel, bob, "reader");

        assertThat(alice.get(channel.members() + "?q=" + Client.encode("åb")).data())
                .map(member -> member.at("/user/id").textValue())
                .containsExactlyInAnyOrder(bob.id(), carol.id());
        assertThat(alice.get(channel.members() + "?q=" + alice.handle()).data()).hasSize(1);
        assertThat(alice.get(channel.members() + "?q=%25").data()).isEmpty();
    }

    @Test
    void aPrivateConversationKeepsItsMembers() {
        TestChannel conversation = TestChannel.of(alice.sendPrivately("hi", bob));

        alice.put(conversation.member(User.create()), json("{'role': 'writer'}"))
                .refused(403, "immutable-acl");
        bob.delete(conversation.members() + "/me").refused(403, "immutable-acl");
    }

    @Test
    void aGroupLeavesAloneTheInboxOfOneWhoAllowsNobody() {
        bob.call("PATCH", "/users/me", json("{'auto_subscribe': 'nobody'}")).expect(200);
        TestChannel channel = alice.openChannel(TestGroup.of(alice, bob).asWriters());

        assertThat(bob.get("/channels").ids()).isEmpty();
        bob.say(channel, "I can all the same");
    }
}
