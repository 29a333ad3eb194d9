package io.parley.channels;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.JsonNodes;
import io.parley.testing.TestChannel;
import io.parley.testing.TestGroup;
import io.parley.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** With the setting off, a channel that names a workspace still keeps to it. */
@QuarkusTest
class WorkspacesTest {
    private final User alice = User.create();
    private final User bob = User.create();
    private final User outsider = User.create();
    private final String key = "of-" + alice.name();
    private final String path = "/admin/workspaces/" + key;

    @BeforeEach
    void fillAWorkspace() {
        ChannelsHarness.asAdmin(() -> {
            outsider.put(path, json("{'name': 'Acme'}")).expect(200);
            Stream.of(alice, bob)
                    .forEach(user -> outsider.call("PUT", path + "/members/" + user.id(), null)
                            .expect(200));
        });
    }

    @Test
    void onlyAnAdministratorManagesOne() {
        alice.call("PUT", path + "/members/" + outsider.id(), null).refused(403, "forbidden", "integration-admin");
        ChannelsHarness.asAdmin(
                () -> alice.put("/admin/workspaces/a%20b", json("{}")).refused(400, "invalid-input", "key"));

        assertThat(JsonNodes.each(bob.get("/users/me/workspaces").data(), "name"))
                .containsExactly("Acme");
    }

    @Test
    void itsChannelsAndGroupsAreForItsMembersAlone() {
        TestChannel open = alice.openChannel(json("{'type': 'a', 'workspace': ?, 'readers': {'public': true}}", key));
        TestGroup group = TestGroup.of(alice, json("{'name': 'a', 'workspace': ?}", key));
        String code =
                alice.post(open.invitations(), json("{}")).data().get("code").textValue();

        assertThat(bob.view(open).get("workspace").textValue()).isEqualTo(key);
        Stream.of(
                        outsider.get(open.path()),
                        outsider.get(group.path()),
                        outsider.post("/invitations/" + code + "/accept"),
                        alice.put(open.member(outsider), json("{'role': 'reader'}")),
                        alice.call("PUT", group.member(outsider), null))
                .forEach(reply -> reply.refused(404, "not-found"));
        outsider.post("/channels", json("{'type': 'a', 'workspace': ?}", key))
                .refused(400, "invalid-input", "workspace");
        alice.post("/channels", group.asWriters()).refused(400, "invalid-input", "group_ids");
    }

    @Test
    void leavingIsARemovalThatComingBackDoesNotUndo() {
        TestGroup group = TestGroup.of(alice, json("{'name': 'a', 'workspace': ?}", key), bob);
        TestChannel named = alice.openChannel(json(
                "{'type': 'a', 'workspace': ?, 'writers': ?}",
                key,
                group.asWriters().get("writers")));
        alice.giveRole(named, bob, "editor");
        TestChannel owned =
                bob.openChannel(json("{'type': 'a', 'workspace': ?, 'editors': {'user_ids': [?]}}", key, alice.id()));

        ChannelsHarness.asAdmin(() -> Stream.of("DELETE", "PUT")
                .forEach(method -> outsider.call(method, path + "/members/" + bob.id(), null)
                        .expect(200)));

        bob.get(named.path()).refused(403, "forbidden");
        bob.get(owned.path()).refused(403, "forbidden");
        assertThat(bob.get("/channels").ids()).isEmpty();
        assertThat(alice.get(group.members()).ids()).isEmpty();
        assertThat(alice.view(owned).at("/owner/id").textValue()).isEqualTo(alice.id());
    }

    @Test
    void theLongestStandingEditorInheritsAChannel() {
        User newer = User.create();
        User older = User.create();
        ChannelsHarness.asAdmin(() -> Stream.of(newer, older)
                .forEach(user -> outsider.call("PUT", path + "/members/" + user.id(), null)
                        .expect(200)));
        TestChannel edited = alice.openChannel(json("{'type': 'a', 'workspace': ?}", key));
        Stream.of(older, newer).forEach(editor -> alice.giveRole(edited, editor, "editor"));
        TestChannel plain =
                alice.openChannel(json("{'type': 'a', 'workspace': ?, 'writers': {'user_ids': [?]}}", key, bob.id()));

        ChannelsHarness.asAdmin(
                () -> outsider.delete(path + "/members/" + alice.id()).expect(200));

        assertThat(newer.view(edited).at("/owner/id").textValue()).isEqualTo(older.id());
        assertThat(bob.view(plain).has("owner")).isFalse();
        assertThat(bob.view(plain).get("is_inactive").booleanValue()).isFalse();
    }
}
