package io.parley.acceptance.posts;

import static io.parley.testing.Batches.behindTheLock;
import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.testing.Database;
import io.parley.testing.Eventually;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Posts that share a transaction. */
class ConcurrentPostsIT {
    private static final int POSTS = 16;
    private static final Database DATABASE = new Database("posts");

    private final User alice = User.create();

    @Test
    void aRejectionSparesTheOthersAndIsNotCounted() {
        List<TestReply> answers = behindTheLock(
                DATABASE,
                POSTS,
                n -> alice.post(
                        "/posts", n == 0 ? json("{'text': 'lost', 'reply_to': 1}") : json("{'text': ?}", "post " + n)));
        // While the counts are on their way to the same row.
        alice.call("PATCH", "/users/me", json("{'name': 'Alice'}")).expect(200);

        answers.get(0).refused(400, "invalid-input", "reply_to");
        List<TestReply> stored = answers.subList(1, POSTS);
        assertThat(alice.get("/users/me/posts").ids()).isEqualTo(newestFirst(stored));
        for (TestReply answer : stored) {
            ObjectNode fetched = (ObjectNode) alice.get("/posts/" + answer.id()).data();
            assertThat(((ObjectNode) answer.data()).<JsonNode>without("user")).isEqualTo(fetched.without("user"));
        }
        Eventually.holds(
                () -> assertThat(alice.counts().get("posts").intValue()).isEqualTo(POSTS - 1));
        assertThat(alice.get("/users/me").data().get("name").textValue()).isEqualTo("Alice");
    }

    private static List<String> newestFirst(List<TestReply> posts) {
        return posts.stream()
                .map(TestReply::id)
                .sorted(Comparator.<String>comparingLong(Long::parseLong).reversed())
                .toList();
    }
}
