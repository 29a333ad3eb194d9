package io.parley.channels;

import static io.parley.testing.JsonNodes.json;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.JsonNodes;
import io.parley.testing.Parallel;
import io.parley.testing.TestChannel;
import io.parley.testing.TestGroup;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.parley.testing.service.AuthStandIn;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class MembersTest {
    private final User alice = User.create();
    private final User bob = User.create();
    private final User carol = User.create();
    private final TestChannel channel = alice.openChannel();

    @Test
    void aMemberIsAddedSubscribedAndMovedBetweenLists() {
        JsonNode added = alice.put(channel.members() + "/" + bob.handle(), json("{'role': 'writer'}"))
                .data();

        assertThat(added.at("/user/id").textValue()).isEqualTo(bob.id());
        assertThat(added.get("role").textValue()).isEqualTo("writer");
        assertThat(bob.get("/channels").ids()).containsExactly(channel.id());

        alice.giveRole(channel, bob, "reader");
        assertThat(roles()).isEqualTo(Map.of(alice.id(), "owner", bob.id(), "reader"));
        assertThat(alice.view(channel).at("/writers/user_ids")).isEmpty();
    }

    @Test
    void changesBySeveralEditorsAtOnceAllHold() {
        List<User> editors = User.create(4);
        editors.forEach(editor -> alice.giveRole(channel, editor, "editor"));
        List<User> users = User.create(24);
        users.subList(8, 24).forEach(user -> alice.giveRole(channel, user, "writer"));
        Map<String, String> expected = roles();
        users.subList(0, 16).forEach(user -> expected.put(user.id(), "reader"));
        users.subList(16, 24).forEach(user -> expected.remove(user.id()));

        List<Integer> statuses = Parallel.run(
                users.size(),
                n -> editors.get(n % 4)
                        .call(
                                n < 16 ? "PUT" : "DELETE",
                                channel.member(users.get(n)),
                                n < 16 ? json("{'role': 'reader'}") : null)
                        .status());

        assertThat(statuses).containsOnly(200);
        assertThat(roles()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PUT", "PATCH"})
    void aStaleIfMatchChangesNothing(String method) {
        alice.giveRole(channel, bob, "writer");
        TestReply read = alice.get(channel.path());
        alice.delete(channel.member(bob)).expect(200);
        JsonNode current = alice.view(channel);

        save(method, read.header("ETag"), read.data()).refused(412, "precondition-failed");

        assertThat(read.header("ETag"))
                .isEqualTo("\"" + read.data().get("version").intValue() + "\"");
        assertThat(alice.view(channel)).isEqualTo(current);
        save(method, alice.get(channel.path()).header("ETag"), read.data()).expect(200);
        assertThat(roles()).containsKey(bob.id());
    }

    @Test
    void ofWritesWithOneVersionOnlyOneIsMade() {
        String version = alice.get(channel.path()).header("ETag");
        List<Long> users = AuthStandIn.crowd(6);

        assertThat(Parallel.run(
                        6,
                        n -> save("PUT", version, json("{'writers': {'user_ids': [?]}}", users.get(n)))
                                .status()))
                .containsExactlyInAnyOrder(200, 412, 412, 412, 412, 412);
    }

    @Test
    void aBatchIsMadeWhollyOrNotAtAll() {
        alice.giveRole(channel, bob, "writer");
        String batch = "{'add': [{'user': ?, 'role': 'editor'}, {'user': ?, 'role': 'editor'}], 'remove': [?]}";

        alice.post(channel.members(), json(batch, carol.id(), "@nobody", bob.id()))
                .refused(400, "invalid-input", "nobody");
        alice.post(channel.members(), json(batch, carol.id(), bob.handle(), bob.id()))
                .refused(400, "invalid-input", "also");
        assertThat(roles()).containsOnlyKeys(alice.id(), bob.id());

        alice.post(channel.members(), json(batch, carol.id(), carol.handle(), bob.handle()))
                .expect(200);
        assertThat(roles()).isEqualTo(Map.of(alice.id(), "owner", carol.id(), "editor"));
    }

    @Test
    void aLateRetryDoesNotUndoARemoval() {
        JsonNode batch = json("{'add': [{'user': ?, 'role': 'writer'}]}", bob.id());
        alice.postWithKey("k", channel.members(), batch).expect(200);
        alice.delete(channel.member(bob)).expect(200);

        alice.postWithKey("k", channel.members(), batch).expect(200);

        assertThat(roles()).containsOnlyKeys(alice.id());
    }

    @Test
    void anyMemberButTheOwnerLeavesAndMayRepeatIt() {
        alice.giveRole(channel, bob, "reader");
        alice.giveRole(channel, carol, "writer");
        carol.delete(channel.member(bob)).refused(403, "forbidden");

        for (int attempt = 0; attempt < 2; attempt++) {
            assertThat(bob.delete(channel.members() + "/me").data().get("role").textValue())
                    .isEqualTo("none");
        }

        bob.get(channel.path()).refused(403, "forbidden");
        assertThat(bob.get("/channels").ids()).isEmpty();
        alice.delete(channel.members() + "/me").refused(403, "forbidden", "hand");
    }

    @Test
    void theOwnerOrAnAdministratorHandsItToAMember() {
        String owner = channel.path() + "/owner";
        alice.put(owner, json("{'user': ?}", bob.id())).refused(400, "invalid-input", "member");
        alice.giveRole(channel, bob, "editor");
        bob.put(owner, json("{'user': ?}", bob.id())).refused(403, "forbidden");

        alice.put(owner, json("{'user': ?}", bob.handle())).expect(200);
        assertThat(roles()).isEqualTo(Map.of(alice.id(), "editor", bob.id(), "owner"));

        ChannelsHarness.asAdmin(
                () -> carol.put(owner, json("{'user': ?}", alice.id())).expect(200));
        assertThat(roles()).isEqualTo(Map.of(alice.id(), "owner", bob.id(), "editor"));
    }

    @Test
    void anImmutableListStaysAsItIs() {
        alice.put(channel.path(), json("{'writers': {'user_ids': [?], 'immutable': true}}", bob.id()))
                .expect(200);

        Stream.of(
                        alice.put(channel.member(carol), json("{'role': 'writer'}")),
                        alice.put(channel.member(bob), json("{'role': 'reader'}")),
                        alice.delete(channel.member(bob)),
                        bob.delete(channel.members() + "/me"),
                        alice.post(channel.invitations(), json("{'role': 'writer'}")))
                .forEach(reply -> reply.refused(403, "immutable-acl"));
        alice.giveRole(channel, carol, "reader");
    }

    @Test
    void aLongListMayBeSentBackButNotLengthened() {
        List<Long> crowd = AuthStandIn.crowd(301);
        List<JsonNode> additions = crowd.stream()
                .limit(300)
                .map(id -> json("{'user': ?, 'role': 'writer'}", id))
                .toList();
        JsonNode grown =
                alice.post(channel.members(), json("{'add': ?}", additions)).data();

        alice.put(channel.path(), grown).expect(200);
        alice.put(channel.path(), json("{'writers': {'user_ids': ?}}", crowd.subList(1, 301)))
                .expect(200);
        alice.put(channel.path(), json("{'writers': {'user_ids': ?}}", crowd)).refused(400, "limit-exceeded", "300");
    }

    @Test
    void pagesListEachMemberOnceWithTheirHighestRole() {
        List<User> team = User.create(5);
        TestGroup group = TestGroup.of(alice, team.toArray(User[]::new));
        alice.put(channel.path(), group.asWriters()).expect(200);
        alice.giveRole(channel, team.get(0), "reader");
        alice.giveRole(channel, team.get(1), "editor");
        alice.giveRole(channel, bob, "reader");

        List<String> listed = new ArrayList<>();
        TestReply page = bob.get(channel.members() + "?count=2");
        for (;
                !page.data().isEmpty();
                page = bob.get(channel.members() + "?count=2&before_id="
                        + page.meta().get("min_id").textValue())) {
            listed.addAll(JsonNodes.each(page.data(), "role"));
        }

        assertThat(listed).containsExactly("writer", "writer", "writer", "editor", "writer", "reader", "owner");
    }

    private TestReply save(String method, String ifMatch, JsonNode body) {
        return new TestReply(alice.request()
                .header("If-Match", ifMatch)
                .contentType("application/json")
                .body(body.toString())
                .request(method, channel.path()));
    }

    private Map<String, String> roles() {
        return alice.get(channel.members() + "?count=200")
                .data()
                .valueStream()
                .collect(toMap(
                        member -> member.at("/user/id").textValue(),
                        member -> member.get("role").textValue()));
    }
}
