package io.parley.posts;

import static io.parley.testing.Batches.behindTheLock;
import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Database;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Posts that share a transaction. */
@QuarkusTest
class ConcurrentPostsTest {
    private static final int POSTS = 16;
    private static final Database DATABASE = new Database("posts");

    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void repliesToOneParentAreAllCounted() {
        String parent = alice.publish("question");
        String tag = "t" + alice.name();

        List<String> replies = newestFirst(behindTheLock(
                DATABASE,
                POSTS,
                n -> bob.post("/posts", json("{'text': ?, 'reply_to': ?}", alice.handle() + " #" + tag, parent))));

        assertThat(alice.get("/posts/" + parent).data().get("num_replies").intValue())
                .isEqualTo(POSTS);
        assertThat(alice.get("/users/me/mentions").ids()).isEqualTo(replies);
        assertThat(alice.get("/posts/tag/" + tag).ids()).isEqualTo(replies);
        assertThat(JsonNodes.each(alice.get("/users/me/interactions").data(), "action"))
                .containsExactly("reply");
        // The interaction spans all of them, so it lasts as long as any one does.
        replies.stream().skip(1).forEach(id -> bob.delete("/posts/" + id).expect(200));
        assertThat(alice.get("/users/me/interactions").data()).hasSize(1);
    }

    @Test
    void aRepeatedKeyMakesOnePostForEachUser() {
        List<TestReply> answers = behindTheLock(
                DATABASE, POSTS, n -> (n % 2 == 0 ? alice : bob).postWithKey("k", "/posts", json("{'text': 'once'}")));

        for (int n = 0; n < POSTS; n++) {
            assertThat(answers.get(n).id()).isEqualTo(answers.get(n % 2).id());
        }
        assertThat(alice.get("/users/me/posts").ids())
                .containsExactly(answers.get(0).id());
        assertThat(bob.get("/users/me/posts").ids())
                .containsExactly(answers.get(1).id());
    }

    private static List<String> newestFirst(List<TestReply> posts) {
        return posts.stream()
                .map(TestReply::id)
                .sorted(Comparator.<String>comparingLong(Long::parseLong).reversed())
                .toList();
    }
}
