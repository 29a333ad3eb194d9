package io.parley.acceptance.streaming;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.LiveStream;
import io.parley.testing.JsonNodes;
import io.parley.testing.User;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TimelineFeedsIT {
    private final User alice = User.create();
    private final User bob = User.create();
    private final User carol = User.create();

    @Test
    void aHomeStreamGetsWhatItsPageWouldShow() {
        try (LiveStream stream = new LiveStream(alice)) {
            stream.subscribe("/posts/stream/unified", "").expect(200);
            bob.publish("not followed yet");
            alice.follow(bob);
            String first = bob.publish("followed");
            bob.publish(carol.handle() + " aside");
            String mention = carol.publish("hello " + alice.handle());
            bob.post("/posts/" + mention + "/repost").expect(200);
            String theirs = carol.publish("worth a repost");
            alice.post("/posts/" + theirs + "/star").expect(200);
            String repost = bob.post("/posts/" + theirs + "/repost").id();

            // The first post was made before the follow, but may be judged after it.
            List<JsonNode> frames = Stream.generate(() -> stream.next("post").at("/data/0"))
                    .dropWhile(post -> !post.get("id").textValue().equals(first))
                    .limit(3)
                    .toList();

            assertThat(JsonNodes.each(json("?", frames), "id")).containsExactly(first, mention, repost);
            assertThat(frames.get(2).at("/repost_of/you_starred").booleanValue())
                    .isTrue();
            bob.put("/posts/" + first, json("{'text': 'revised'}")).expect(200);
            JsonNode revision = stream.next("post");
            assertThat(revision.at("/meta/revised_id").textValue()).isEqualTo(first);
            assertThat(revision.at("/data/0/text").textValue()).isEqualTo("revised");
            carol.delete("/posts/" + theirs).expect(200);
            JsonNode deletion = stream.next("post");
            assertThat(deletion.at("/meta/deleted_id").textValue()).isEqualTo(repost);
            assertThat(deletion.get("data")).isEmpty();
        }
    }

    @Test
    void oneFrameNamesEveryTimelineThatHoldsThePostAndAResumeReplaysIt() {
        String tag = "t" + alice.name();
        String root = bob.publish("root");
        Map<String, String> paths = Map.of(
                "global",
                "/posts/stream/global",
                "tag",
                "/posts/tag/" + tag,
                "posts",
                "/users/" + bob.handle() + "/posts",
                "mentions",
                "/users/me/mentions",
                "thread",
                "/posts/" + root + "/replies",
                "home",
                "/posts/stream");
        String resume;
        try (LiveStream stream = new LiveStream(alice)) {
            paths.forEach((id, path) ->
                    stream.subscribe(path, "&subscription_id=" + id).expect(200));
            resume = stream.resumeOptions();
        }
        String post = bob.reply(root, "#" + tag + " " + alice.handle());
        bob.delete("/posts/" + post).expect(200);

        try (LiveStream stream = new LiveStream(alice, resume)) {
            List<JsonNode> frames = Stream.generate(() -> stream.next("post"))
                    .filter(frame -> frame.at("/data/0/id").asText().equals(post))
                    .limit(2)
                    .toList();

            assertThat(frames)
                    .allSatisfy(frame -> assertThat(frame.at("/meta/subscription_ids"))
                            .map(JsonNode::textValue)
                            .containsExactlyInAnyOrder("global", "tag", "posts", "mentions", "thread"));
            assertThat(frames.get(0).at("/meta/max_id").textValue()).isEqualTo(post);
            assertThat(frames.get(1).at("/data/0/is_deleted").booleanValue()).isTrue();
            alice.post("/posts/marker", json("{'name': 'global', 'id': ?}", post))
                    .expect(200);
            assertThat(stream.next("stream_marker").at("/meta/subscription_ids"))
                    .isEqualTo(json("['global']"));
        }
    }

    @Test
    void starsAndFollowersComeAndGo() {
        String post = alice.publish("a");
        try (LiveStream stream = new LiveStream(alice)) {
            stream.subscribe("/users/" + bob.id() + "/stars", "").expect(200);
            stream.subscribe("/users/me/followers", "").expect(200);

            bob.post("/posts/" + post + "/star").expect(200);
            assertThat(stream.next("post").at("/data/0/id").textValue()).isEqualTo(post);
            bob.delete("/posts/" + post + "/star").expect(200);
            assertThat(stream.next("post").at("/meta/deleted_id").textValue()).isEqualTo(post);
            bob.follow(alice);
            assertThat(stream.next("user").at("/data/0/follows_you").booleanValue())
                    .isTrue();
            bob.delete("/users/" + alice.id() + "/follow").expect(200);
            assertThat(stream.next("user").at("/meta/deleted_id").textValue()).isEqualTo(bob.id());
        }
    }
}
