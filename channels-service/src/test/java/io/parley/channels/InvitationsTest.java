package io.parley.channels;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Database;
import io.parley.testing.Parallel;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class InvitationsTest {
    private final User alice = User.create();
    private final User bob = User.create();
    private final TestChannel channel = alice.openChannel();

    @Test
    void acceptingJoinsAndSubscribes() {
        JsonNode joined = bob.post(invite(alice, "{'role': 'reader'}")).data();

        assertThat(joined.at("/readers/user_ids")).isEqualTo(json("[?]", bob.id()));
        assertThat(bob.get("/channels").ids()).containsExactly(channel.id());
        assertThat(alice.get(channel.invitations()).data().at("/0/uses").intValue())
                .isOne();
        bob.get(channel.invitations()).refused(403, "forbidden");
    }

    @Test
    void itLowersNoRole() {
        alice.giveRole(channel, bob, "editor");

        assertThat(bob.post(invite(alice, "{'role': 'reader'}"))
                        .data()
                        .at("/editors/you")
                        .booleanValue())
                .isTrue();
    }

    @Test
    void aCrowdGetsNoMoreThanItsUses() {
        String accept = invite(alice, "{'max_uses': 3}");
        List<User> crowd = User.create(8);

        assertThat(Parallel.run(8, n -> crowd.get(n).post(accept).status()))
                .containsExactlyInAnyOrder(200, 200, 200, 410, 410, 410, 410, 410);
        assertThat(alice.view(channel).at("/writers/user_ids")).hasSize(3);
        assertThat(alice.get(channel.invitations()).data()).isEmpty();
    }

    @Test
    void aRetryIsHarmlessButARemovedUserStaysOut() {
        String accept = invite(alice, "{'max_uses': 2}");
        bob.post(accept).expect(200);
        bob.post(accept).expect(200);
        alice.delete(channel.member(bob)).expect(200);

        bob.post(accept).refused(410, "gone", "already");
        User.create().post(accept).expect(200);
    }

    @Test
    void itEndsWhenItExpiresOrIsRevoked() {
        String expired = invite(alice, "{'expires_in': 60}");
        new Database("channels")
                .execute("update invitation set expires_at = now() - interval '1 second' where channel_id = "
                        + channel.id());
        String revoked = invite(alice, "{}");
        alice.delete(channel.invitations() + "/"
                        + alice.get(channel.invitations()).ids().get(0))
                .expect(200);

        bob.post(expired).refused(410, "gone", "expired");
        bob.post(revoked).refused(410, "gone", "withdrawn");
        bob.post("/invitations/unknown/accept").refused(404, "not-found");
    }

    @Test
    void aRemovedEditorCannotComeBackByTheirOwn() {
        alice.giveRole(channel, bob, "editor");
        String accept = invite(bob, "{'role': 'editor'}");
        alice.delete(channel.member(bob)).expect(200);

        bob.post(accept).refused(410, "gone", "withdrawn");
    }

    @Test
    void oneKeyMakesOne() {
        assertThat(alice.postWithKey("k", channel.invitations(), json("{}")).data())
                .isEqualTo(alice.postWithKey("k", channel.invitations(), json("{}"))
                        .data());
    }

    /** Gives the route that accepts it. */
    private String invite(User editor, String request) {
        return "/invitations/"
                + editor.post(channel.invitations(), json(request))
                        .data()
                        .get("code")
                        .textValue() + "/accept";
    }
}
