package io.parley.acceptance.posts;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Eventually;
import io.parley.testing.User;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TimelinesIT {
    private final User alice = User.create();
    private final User bob = User.create();
    private final User carol = User.create();

    @Test
    void everyTimelineHasAMarkerThatPagingAndReadingUse() {
        String tag = "t" + alice.name();
        String first = alice.publish("#" + tag + " " + alice.handle());
        String second = alice.reply(first, "#" + tag + " " + alice.handle());
        Map<String, String> markers = Map.of(
                "/posts/stream",
                "my_stream",
                "/posts/stream/unified",
                "unified",
                "/users/me/posts",
                "posts:" + alice.id(),
                "/users/me/mentions",
                "mentions:" + alice.id(),
                "/posts/tag/" + tag.toUpperCase(Locale.ROOT),
                "tag:" + tag,
                "/posts/" + second + "/replies",
                "thread:" + first);

        assertThat(alice.get("/posts/stream/global").meta().get("marker")).isEqualTo(json("{'name': 'global'}"));
        markers.forEach((path, name) -> {
            alice.post("/posts/marker", json("{'name': ?, 'id': ?}", name, first))
                    .expect(200);
            assertThat(alice.get(path + "?since_id=last_read").ids()).as(path).containsExactly(second);
            assertThat(alice.get(path + "?before_id=marker_inclusive").ids())
                    .as(path)
                    .containsExactly(first);
            assertThat(alice.get(path + "?update_marker=1")
                            .meta()
                            .at("/marker/id")
                            .textValue())
                    .isEqualTo(second);
            assertThat(alice.get(path + "?update_marker=1&before_id=" + second)
                            .meta()
                            .at("/marker/id")
                            .textValue())
                    .isEqualTo(second);
        });
    }

    @Test
    void anAuthorCanMarkTheirOwnPostRead() {
        String id = alice.post("/posts?update_marker=1", json("{'text': 'a'}")).id();

        Stream.of("/posts/stream", "/posts/stream/unified")
                .forEach(path -> assertThat(alice.get(path)
                                .meta()
                                .at("/marker/last_read_id")
                                .textValue())
                        .isEqualTo(id));
    }

    @Test
    void aBlockPartsTwoUsersEverywhereAndEndsTheirFollows() {
        alice.follow(bob);
        bob.follow(alice);
        bob.follow(carol);
        String hers = alice.publish("hello " + bob.handle());
        String repost = carol.post("/posts/" + hers + "/repost").id();

        alice.post("/users/" + bob.id() + "/block").expect(200);

        bob.post("/posts", json("{'text': 'a', 'reply_to': ?}", repost)).refused(403, "blocked");
        bob.post("/posts/" + hers + "/star").refused(403, "blocked");
        bob.post("/users/" + alice.id() + "/follow").refused(403, "blocked");
        Eventually.holds(() -> assertThat(
                        carol.get("/users/" + bob.id() + "/following/ids").data())
                .isEqualTo(json("[?]", carol.id())));
        assertThat(carol.get("/users/" + bob.id() + "/followers/ids").data()).isEmpty();
        Stream.of("/posts/" + hers, "/posts/" + repost, "/users/" + alice.id() + "/posts")
                .forEach(path -> Eventually.holds(() -> bob.get(path).refused(403, "blocked")));
        Stream.of("/posts/stream/unified?", "/users/" + carol.id() + "/posts?", "/posts?ids=" + hers + "&")
                .forEach(path -> Eventually.holds(
                        () -> assertThat(bob.get(path + "include_muted=1").data())
                                .as(path)
                                .isEmpty()));
    }
}
