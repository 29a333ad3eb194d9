package io.parley.acceptance.auth;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Events;
import io.parley.testing.Parallel;
import io.parley.testing.TestApp;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelationsIT {
    private final User alice = User.create();
    private final User bob = User.create();

    /** Removing them as entities would leave all but one of the requests waiting for ever. */
    @Test
    void manyUsersEndTheirMutesAtOnce() {
        String path = "/users/" + bob.id() + "/mute";
        List<User> users = User.create(24);
        users.forEach(user -> user.post(path).expect(200));

        assertThat(Parallel.run(users.size(), n -> users.get(n).delete(path).data()))
                .noneMatch(target -> target.get("you_muted").booleanValue());
    }

    @ParameterizedTest
    @CsvSource({"mute, muted", "block, blocked"})
    void doingOrUndoingItTwiceIsTheSameAsOnce(String verb, String state) {
        String path = "/users/" + bob.handle() + "/" + verb;

        Parallel.run(4, n -> alice.post(path).data())
                .forEach(target ->
                        assertThat(target.get("you_" + state).booleanValue()).isTrue());
        assertThat(alice.get("/users/me/" + state).ids()).containsExactly(bob.id());
        assertThat(bob.get("/users/me/" + state).ids()).isEmpty();

        alice.delete(path).expect(200);
        assertThat(alice.delete(path).data().get("you_" + state).booleanValue()).isFalse();
        assertThat(alice.get("/users/me/" + state).ids()).isEmpty();
        assertThat(Events.await("parley.users", alice.id(), 3))
                .map(event -> event.at("/data/" + state).asText())
                .containsExactly("", "true", "false");

        alice.post("/users/me/" + verb).refused(400, "invalid-input", "yourself");
        alice.post("/users/0/" + verb).refused(404, "not-found");
        alice.withScopes("messages").post(path).refused(403, "missing-scope", "follow");
    }

    @ParameterizedTest
    @CsvSource({"mute, muted", "block, blocked"})
    void aListIsForItsUserAndTheirApps(String verb, String state) {
        TestApp app = TestApp.create();
        alice.grant(app, "basic");
        alice.post("/users/" + bob.id() + "/" + verb).expect(200);
        String ids = "/users/" + state + "/ids?ids=" + alice.id() + "," + bob.id();

        assertThat(app.get("/users/" + alice.id() + "/" + state).ids()).containsExactly(bob.id());
        assertThat(app.get(ids).data()).isEqualTo(json("{?: [?]}", alice.id(), bob.id()));
        app.get("/users/" + bob.id() + "/" + state).refused(403, "forbidden");
        bob.get("/users/" + alice.id() + "/" + state).refused(403, "forbidden");
        alice.get(ids).refused(403, "wrong-token-kind");
    }

    @Test
    void autoSubscriptionRespectsPreferencesMutesAndBlocks() {
        User unwilling = User.create();
        User choosy = User.create();
        User muter = User.create();
        User blocked = User.create();
        unwilling
                .call("PATCH", "/users/me", json("{'auto_subscribe': 'nobody'}"))
                .expect(200);
        alice.call("PATCH", "/users/me", json("{'auto_subscribe': 'nobody'}")).expect(200);
        choosy.call("PATCH", "/users/me", json("{'auto_subscribe': 'following'}"))
                .expect(200);
        muter.post("/users/" + alice.id() + "/mute").expect(200);
        alice.post("/users/" + blocked.id() + "/block").expect(200);
        alice.post("/users/" + bob.id() + "/mute").expect(200);

        TestChannel channel = alice.openChannel(json(
                "{'type': 'com.example.chat', 'auto_subscribe': true, 'writers': {'user_ids': ?}}",
                User.handlesOf(bob, unwilling, choosy, muter, blocked)));

        assertThat(alice.get(channel.path() + "/subscribers").ids()).containsExactlyInAnyOrder(alice.id(), bob.id());
    }
}
