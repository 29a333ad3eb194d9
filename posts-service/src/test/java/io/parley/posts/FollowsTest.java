package io.parley.posts;

import static io.parley.testing.JsonNodes.json;
import static io.parley.testing.LimitAssertions.assertLimit;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.testing.Database;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.parley.testing.service.AuthStandIn;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FollowsTest {
    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void theOlderNamesRepeatTheNewerOnes() {
        alice.follow(bob);

        assertThat(olderFlags(alice.get("/users/me/following")))
                .isEqualTo(json("{'is_following': false, 'is_follower': true, 'is_muted': false}"));
        assertThat(olderFlags(bob.get("/users/me/followers")))
                .isEqualTo(json("{'is_following': true, 'is_follower': false, 'is_muted': false}"));
        assertThat(olderFlags(bob.get("/users/" + alice.id() + "/following")))
                .as("of oneself")
                .isEmpty();
    }

    private static JsonNode olderFlags(TestReply users) {
        return ((ObjectNode) users.data().get(0)).retain("is_following", "is_follower", "is_muted");
    }

    @Test
    void aFollowShowsAtOnceInBothUsersLists() {
        User carol = User.create();
        carol.follow(bob);
        JsonNode followed = alice.post("/users/" + bob.handle() + "/follow").data();
        alice.follow(bob);

        assertThat(followed.get("you_follow").booleanValue()).isTrue();
        assertThat(alice.get("/users/me/following").ids()).containsExactly(bob.id());
        assertThat(alice.get("/users/" + bob.id() + "/followers/ids").data())
                .isEqualTo(json("[?, ?]", alice.id(), carol.id()));
        TestReply newest = bob.get("/users/me/followers?count=1");
        assertThat(newest.data().at("/0/follows_you").booleanValue()).isTrue();
        assertThat(bob.get("/users/me/followers?before_id="
                                + newest.meta().get("min_id").textValue())
                        .ids())
                .containsExactly(carol.id());

        assertThat(alice.delete("/users/" + bob.id() + "/follow")
                        .data()
                        .get("you_follow")
                        .booleanValue())
                .isFalse();
        alice.post("/users/me/follow").refused(400, "invalid-input", "yourself");
        alice.post("/users/@nobody_at_all/follow").refused(404, "not-found", "user");
    }

    @Test
    void aUserFollowsOnlySoMany() {
        List<Long> crowd = AuthStandIn.crowd(2);
        new Database("posts").execute("insert into tally (user_id, following) values (%s, 4999)".formatted(alice.id()));

        assertLimit(5_000, nth -> alice.post("/users/" + crowd.get(nth - 5_000) + "/follow"));
    }
}
