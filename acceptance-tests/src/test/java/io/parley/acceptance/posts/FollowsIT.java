package io.parley.acceptance.posts;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Database;
import io.parley.testing.Eventually;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.util.List;
import org.junit.jupiter.api.Test;

class FollowsIT {
    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void aFollowShowsAtOnceInBothUsersProfiles() {
        alice.post("/users/" + bob.handle() + "/follow").expect(200);
        alice.follow(bob);

        assertThat(flags(alice, bob)).containsExactly(true, false);
        assertThat(flags(bob, alice)).containsExactly(false, true);

        alice.delete("/users/" + bob.id() + "/follow").expect(200);

        assertThat(flags(alice, bob)).containsExactly(false, false);
        alice.post("/users/@nobody_at_all/follow").refused(404, "not-found", "user");
    }

    @Test
    void countsAndFollowsReachTheUsersThatOtherServicesShow() {
        TestChannel channel = alice.openChannel(bob);
        String message = bob.say(channel, "hi");
        alice.get(channel.message(message)).expect(200);

        alice.follow(bob);
        bob.post("/posts/" + bob.publish("kept") + "/star").expect(200);
        bob.delete("/posts/" + bob.publish("deleted")).expect(200);

        Eventually.holds(() -> {
            JsonNode author = alice.get(channel.message(message)).data().get("user");
            assertThat(author.get("counts"))
                    .isEqualTo(json("{'following': 0, 'followers': 1, 'posts': 1, 'stars': 1}"));
            assertThat(author.get("you_follow").booleanValue()).isTrue();
        });
    }

    @Test
    void aUserWithTooManyFollowersToListStillSeesWhoFollowsThem() {
        new Database("auth")
                .execute("insert into follow select 1e12 + n, %s, true, 1 from generate_series(1, 1500) n"
                        .formatted(bob.id()));
        User stranger = User.create();
        alice.follow(bob);
        TestChannel channel = bob.openChannel(alice, stranger);
        alice.say(channel, "hi");
        stranger.say(channel, "hi");

        assertThat(flags(bob, alice)).containsExactly(false, true);
        Eventually.holds(() -> assertThat(bob.get(channel.messages()).data().findValuesAsText("follows_you"))
                .containsExactly("false", "true"));
    }

    @Test
    void oneMayAcceptSubscriptionsOnlyFromThoseWhomOneFollows() {
        bob.call("PATCH", "/users/me", json("{'auto_subscribe': 'following'}")).expect(200);
        JsonNode room = json("{'type': 'a.b', 'auto_subscribe': true, 'writers': {'user_ids': [?]}}", bob.id());
        alice.openChannel(room);

        bob.follow(alice);

        assertThat(alice.get("/users/" + bob.id())
                        .data()
                        .get("you_can_subscribe")
                        .booleanValue())
                .isTrue();
        TestChannel accepted = alice.openChannel(room);
        assertThat(bob.get("/channels?channel_types=a.b").ids()).containsExactly(accepted.id());
    }

    private static List<Boolean> flags(User viewer, User other) {
        JsonNode user = viewer.get("/users/" + other.id()).data();
        return List.of(
                user.get("you_follow").booleanValue(), user.get("follows_you").booleanValue());
    }
}
