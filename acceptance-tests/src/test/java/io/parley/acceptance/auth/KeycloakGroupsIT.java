package io.parley.acceptance.auth;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.MostlyWaits;
import io.parley.acceptance.support.TestWorkspace;
import io.parley.testing.Eventually;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestChannel;
import io.parley.testing.TestGroup;
import io.parley.testing.User;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@MostlyWaits
class KeycloakGroupsIT {
    private static final Duration PROMISED = Duration.ofSeconds(60);

    private final User alice = User.create();
    private final User bob = User.create();
    private final User carol = User.create();
    private final String name = TestKeycloakAdmin.uniqueName("sales");

    @Test
    void theyAppearAsReadOnlyGroupsAndFollowKeycloak() {
        String parent = TestKeycloakAdmin.create("/groups", json("{'name': ?}", name));
        String child = TestKeycloakAdmin.create("/groups/" + parent + "/children", json("{'name': 'emea'}"));
        setMember("PUT", bob, child);

        Eventually.holdsWithin(
                PROMISED,
                () -> assertThat(JsonNodes.each(bob.get("/users/me/groups").data(), "name"))
                        .containsExactly(name + "/emea"));
        TestGroup group = new TestGroup(
                TestWorkspace.admin(), bob.get("/users/me/groups").ids().get(0));
        TestChannel channel = alice.openChannel(group.asWriters());
        Eventually.holds(() -> bob.say(channel, "through Keycloak"));
        assertThat(alice.get("/groups?q=" + name).data())
                .hasSize(2)
                .allMatch(shown -> shown.get("is_read_only").booleanValue());
        group.manager().delete(group.member(bob)).refused(403, "forbidden", "Keycloak");

        setMember("DELETE", bob, child);
        setMember("PUT", carol, child);
        Eventually.holdsWithin(PROMISED, () -> {
            bob.get(channel.messages()).expect(403);
            carol.get(channel.messages()).expect(200);
        });
        assertThat(carol.get("/channels").ids()).containsExactly(channel.id());

        TestKeycloakAdmin.delete("/groups/" + parent);
        Eventually.holdsWithin(PROMISED, () -> {
            carol.get(channel.messages()).expect(403);
            assertThat(alice.get("/groups?q=" + name).data()).isEmpty();
        });
    }

    private static void setMember(String method, User user, String group) {
        TestKeycloakAdmin.admin(method, "/users/" + TestKeycloakAdmin.subjectOf(user.name()) + "/groups/" + group, null)
                .expect(204);
    }
}
