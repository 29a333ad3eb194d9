package io.parley.acceptance.posts;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Database;
import io.parley.testing.Events;
import io.parley.testing.Eventually;
import io.parley.testing.User;
import org.junit.jupiter.api.Test;

class RepostsIT {
    private static final Database POSTS = new Database("posts");

    private final User author = User.create();
    private final User bob = User.create();
    private final String original = author.publish("hello #tea");
    private final String path = "/posts/" + original;

    @Test
    void aRepostCountsAsAPostOnItsUsersProfile() {
        repost(bob);

        Eventually.holds(() ->
                assertThat(bob.counts()).isEqualTo(json("{'following': 0, 'followers': 0, 'posts': 1, 'stars': 0}")));
    }

    /** The copies come first in each batch, so the last repost is still there when the deletion is answered. */
    @Test
    void deletingTheOriginalRemovesAnyNumberOfRepostsAtOnce() {
        POSTS.execute("""
                insert into post (id, thread_id, repost_of, user_id, client_id, client_name, client_link, machine_only)
                select nextval('post_id'), currval('post_id'), %s, 1e12 + n, '', '', '', false from generate_series(1, 450) n""".formatted(original));
        String repost = repost(bob);

        author.delete(path).expect(200);

        bob.get("/posts/" + repost).refused(404, "not-found");
        assertThat(bob.get("/users/me/posts").data()).isEmpty();
        bob.post(path + "/repost").refused(404, "not-found", "deleted");
        assertThat(Events.await("parley.posts", repost, 2).get(1).get("type").textValue())
                .isEqualTo("io.parley.post.deleted");
        Eventually.holds(() -> assertThat(POSTS.column("select id from post where repost_of = " + original))
                .isEmpty());
        Eventually.holds(() -> assertThat(bob.counts().get("posts").intValue()).isZero());
    }

    private String repost(User user) {
        return user.post(path + "/repost").id();
    }
}
