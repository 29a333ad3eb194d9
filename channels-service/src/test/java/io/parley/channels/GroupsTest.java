package io.parley.channels;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Database;
import io.parley.testing.Eventually;
import io.parley.testing.Parallel;
import io.parley.testing.TestApp;
import io.parley.testing.TestChannel;
import io.parley.testing.TestGroup;
import io.parley.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class GroupsTest {
    private final User alice = User.create();
    private final User bob = User.create();
    private final User carol = User.create();
    private final TestGroup group = TestGroup.of(alice, bob);
    private final TestChannel channel = alice.openChannel(group.asWriters());

    @Test
    void joiningBringsItsChannelsAndLeavingTakesThem() {
        carol.get(channel.path()).refused(403, "forbidden");

        group.add(carol);
        assertThat(carol.get("/channels").ids()).containsExactly(channel.id());
        assertThat(carol.view(channel).at("/writers/you").booleanValue()).isTrue();
        assertThat(carol.get("/users/me/groups").ids()).containsExactly(group.id());
        assertThat(alice.get(channel.path() + "/subscribers").ids()).containsExactlyInAnyOrder(bob.id(), carol.id());

        carol.delete(group.members() + "/me").expect(200);
        carol.get(channel.path()).refused(403, "forbidden");
        assertThat(carol.get("/channels").ids()).isEmpty();
        assertThat(alice.get(group.members()).ids()).containsExactly(bob.id());
    }

    @ParameterizedTest
    @CsvSource({"DELETE, /subscribe", "POST, /mute"})
    void aMemberKeepsOneChannelOutOfTheInboxUntilTheySubscribe(String method, String action) {
        TestChannel other = alice.openChannel(group.asWriters());

        assertThat(bob.call(method, channel.path() + action, null)
                        .data()
                        .get("you_subscribed")
                        .booleanValue())
                .isFalse();
        assertThat(bob.get("/channels").ids()).containsExactly(other.id());

        bob.subscribe(channel);
        assertThat(bob.get("/channels").ids()).containsExactlyInAnyOrder(channel.id(), other.id());
    }

    @Test
    void oneWithTwoWaysInKeepsTheOther() {
        TestGroup second = TestGroup.of(alice, bob);
        alice.put(channel.path(), json("{'readers': {'group_ids': [?]}}", second.id()))
                .expect(200);
        alice.giveRole(channel, bob, "editor");

        assertThat(alice.delete(channel.member(bob)).data().get("role").textValue())
                .isEqualTo("writer");
        group.remove(bob);

        assertThat(bob.view(channel).at("/writers/you").booleanValue()).isFalse();
        assertThat(bob.get("/channels").ids()).containsExactly(channel.id());
        second.remove(bob);
        assertThat(bob.get("/channels").ids()).isEmpty();
    }

    @Test
    void aClientThatKnowsNoGroupsLeavesThemOnTheList() {
        alice.put(
                        channel.path(),
                        json("{'writers': {'public': false, 'any_user': false, 'user_ids': [?]}}", carol.id()))
                .expect(200);

        assertThat(bob.view(channel).at("/writers/group_ids")).isEqualTo(json("[?]", group.id()));
    }

    @Test
    void aDeletedGroupIsOffEveryList() {
        alice.put(channel.path(), json("{'writers': {'immutable': true}}")).expect(200);

        alice.delete(group.path()).expect(200);

        assertThat(alice.view(channel).at("/writers/group_ids")).isEmpty();
        bob.get(channel.path()).refused(403, "forbidden");
        bob.get(group.path()).refused(404, "not-found");
        alice.post("/channels", group.asWriters()).refused(400, "invalid-input", "group_ids");
    }

    @Test
    void itsCreatorAndAdministratorsManageIt() {
        Stream.of(
                        bob.call("PUT", group.member(carol), null),
                        carol.delete(group.member(bob)),
                        bob.call("PATCH", group.path(), json("{'name': 'Mine'}")),
                        bob.delete(group.path()))
                .forEach(reply -> reply.refused(403, "forbidden"));

        ChannelsHarness.asAdmin(() -> {
            new TestGroup(TestApp.create(), group.id()).add(carol);
            carol.call("PATCH", group.path(), json("{'name': ' Platform '}")).expect(200);
        });

        JsonNode shown = bob.get(group.path()).data();
        assertThat(shown.get("name").textValue()).isEqualTo("Platform");
        assertThat(shown.at("/counts/members").intValue()).isEqualTo(2);
    }

    @Test
    void changesAtOnceAllHoldAndAreCounted() {
        List<User> users = User.create(20);
        users.subList(10, 20).forEach(group::add);

        Parallel.run(
                40,
                n -> alice.call(n % 20 < 10 ? "PUT" : "DELETE", group.member(users.get(n % 20)), null)
                        .expect(200));

        assertThat(alice.get(group.members()).ids())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(Stream.of(bob), users.stream().limit(10))
                                .map(User::id)
                                .toList());
        assertThat(alice.get(group.path()).data().at("/counts/members").intValue())
                .isEqualTo(11);
    }

    @Test
    void aBatchIsMadeWhollyOrNotAtAll() {
        alice.post(group.members(), json("{'add': [?, '@nobody'], 'remove': [?]}", carol.id(), bob.id()))
                .refused(400, "invalid-input", "nobody");

        assertThat(alice.get(group.members()).ids()).containsExactly(bob.id());
    }

    @Test
    void aRemovalIsNoTwoHundredUntilMessagesHasIt() {
        ChannelsHarness.withoutCopiesOfMemberships(() -> {
            alice.delete(group.member(bob)).expect(202);
            alice.delete(group.member(bob)).expect(202);
        });

        bob.get(channel.path()).refused(403, "forbidden");
        Eventually.holds(() -> group.remove(bob));
    }

    @Test
    void joiningWritesNoRowForEachChannel() {
        group.add(carol);

        assertThat(new Database("channels")
                        .column("select user_id from subscription where channel_id = " + channel.id()))
                .isEmpty();
    }
}
