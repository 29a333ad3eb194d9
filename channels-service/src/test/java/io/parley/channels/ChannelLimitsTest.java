package io.parley.channels;

import static io.parley.testing.JsonNodes.json;
import static io.parley.testing.LimitAssertions.assertLimit;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.clients.api.ChannelsApi;
import io.parley.clients.api.MessagesApi;
import io.parley.testing.Database;
import io.parley.testing.Parallel;
import io.parley.testing.Rows;
import io.parley.testing.TestChannel;
import io.parley.testing.TestGroup;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.parley.testing.service.AuthStandIn;
import io.parley.testing.service.InternalCalls;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ChannelLimitsTest {
    private final User alice = User.create();

    @Test
    void aclUsers() {
        List<Long> crowd = AuthStandIn.crowd(201);

        assertLimit(
                200,
                count -> alice.post(
                        "/channels", json("{'type': 'a', 'writers': {'user_ids': ?}}", crowd.subList(0, count))));
    }

    @Test
    void memberChanges() {
        List<Long> crowd = AuthStandIn.crowd(1_001);

        assertLimit(1_000, count -> addWriters(alice.openChannel(), crowd.subList(0, count)));
        assertLimit(
                1_000, count -> alice.post(TestGroup.of(alice).members(), json("{'add': ?}", crowd.subList(0, count))));
    }

    @Test
    void channelMembers() {
        TestChannel channel = alice.openChannel();
        new Database("channels")
                .execute(
                        "update channel set readers_user_ids = array(select generate_series(9000001, 9004999)) where id = "
                                + channel.id());

        assertLimit(5_000, count -> addWriters(channel, AuthStandIn.crowd(1)));
    }

    @Test
    void aclGroups() {
        List<String> groups = Stream.generate(
                        () -> alice.post("/groups", json("{'name': 'a'}")).id())
                .limit(51)
                .toList();

        assertLimit(
                50,
                count -> alice.post(
                        "/channels", json("{'type': 'a', 'readers': {'group_ids': ?}}", groups.subList(0, count))));
    }

    @Test
    void groupMembers() {
        TestGroup group = TestGroup.of(alice);
        new Database("channels").execute("update user_group set member_count = 99999 where id = " + group.id());

        assertLimit(100_000, count -> alice.call("PUT", group.member(User.create()), null));
    }

    @Test
    void groupsPerCreator() {
        new Rows("channels", "user_group").copy("id = " + TestGroup.of(alice).id(), 98, Map.of());

        assertLimit(100, count -> alice.post("/groups", json("{'name': 'a'}")));
    }

    @Test
    void groupsPerUser() {
        User bob = User.create();
        new Rows("channels", "user_group").copy("id = " + TestGroup.of(bob).id(), 998, Map.of());
        new Database("channels").execute("""
                insert into membership (group_id, user_id, state, version)
                select id, creator_id, 'MEMBER', -id from user_group where creator_id = %s""".formatted(bob.id()));

        assertLimit(1_000, count -> alice.call("PUT", TestGroup.of(alice).member(bob), null));
    }

    @Test
    void invitations() {
        TestChannel channel = alice.openChannel();
        String first = alice.post(channel.invitations(), json("{}")).id();
        new Rows("channels", "invitation").copy("id = " + first, 98, Map.of("code", "code || n"));

        assertLimit(100, count -> alice.post(channel.invitations(), json("{}")));
    }

    @ParameterizedTest
    @CsvSource({"subscription, /subscribe", "mute, /mute"})
    void channels(String table, String action) {
        Rows channels = new Rows("channels", "channel");
        Rows interests = new Rows("channels", table);
        String copies = "owner_id = " + alice.id() + " and type = 'a.copy'";
        channels.copy("id = " + alice.openChannel().id(), 4_999, Map.of("type", "'a.copy'"));
        try {
            interests
                    .database()
                    .execute("insert into %s (channel_id, user_id) select id, owner_id from channel where %s"
                            .formatted(table, copies));

            List<TestChannel> rivals =
                    Stream.generate(alice::openChannel).limit(6).toList();
            assertThat(Parallel.run(
                            rivals.size(),
                            n -> alice.post(rivals.get(n).path() + action).status()))
                    .as("requests at once for the last place")
                    .containsExactlyInAnyOrder(200, 400, 400, 400, 400, 400);
            alice.post(alice.openChannel().path() + action).refused(400, "limit-exceeded", "5000 channels");
        } finally {
            interests.delete("user_id = " + alice.id());
            // Or each channel's deletion would read through the dead rows.
            interests.database().execute("vacuum " + table);
            channels.delete(copies);
        }
    }

    @Test
    void viewsAreBounded() {
        Set<Long> ids = LongStream.rangeClosed(1, 201).boxed().collect(toSet());

        InternalCalls.attempt(ChannelsApi.VIEWS, new MessagesApi.ChannelIds(ids))
                .refused(400, "limit-exceeded", "200");
    }

    private TestReply addWriters(TestChannel channel, List<Long> users) {
        return alice.post(
                channel.members(),
                json(
                        "{'add': ?}",
                        users.stream()
                                .map(id -> json("{'user': ?, 'role': 'writer'}", id))
                                .toList()));
    }
}
