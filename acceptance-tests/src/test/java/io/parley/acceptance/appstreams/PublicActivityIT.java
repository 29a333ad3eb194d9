package io.parley.acceptance.appstreams;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.AppStreamListener;
import io.parley.testing.TestApp;
import io.parley.testing.TestAppStream;
import io.parley.testing.User;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicActivityIT {
    @Test
    void anyAppHearsOfPostsStarsAndFollows() {
        User alice = User.create();
        User bob = User.create();
        bob.post("/users/" + alice.id() + "/mute").expect(200);
        try (AppStreamListener listener = TestAppStream.create(TestApp.create(), "post", "star", "user_follow")
                .listen()) {
            String post = alice.publish("hello " + bob.handle());
            bob.post("/posts/" + post + "/star").expect(200);
            bob.follow(alice);
            alice.delete("/posts/" + post).expect(200);

            List<JsonNode> frames = Stream.generate(listener::next)
                    .filter(frame -> List.of(alice.id(), bob.id())
                            .contains(frame.at("/data/user/id").asText()))
                    .limit(5)
                    .toList();

            assertThat(frames)
                    .map(frame -> frame.at("/meta/type").asText() + " "
                            + frame.at("/meta/is_deleted").asBoolean())
                    .containsExactly("post false", "star false", "user_follow false", "post true", "star true");
            assertThat(frames.get(0).at("/meta/suppress_notifications")).isEqualTo(json("[?]", bob.id()));
            assertThat(frames.get(1).at("/data/post/num_stars").intValue()).isEqualTo(1);
            assertThat(frames.get(2).at("/data/follows_user/id").textValue()).isEqualTo(alice.id());
        }
    }
}
