package io.parley.posts;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Database;
import io.parley.testing.Parallel;
import io.parley.testing.User;
import io.parley.testing.service.AuthStandIn;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RepostsTest {
    private static final Database POSTS = new Database("posts");

    private final User author = User.create();
    private final User bob = User.create();
    private final User carol = User.create();
    private final String original = author.publish("hello #tea");
    private final String path = "/posts/" + original;

    @Test
    void aRepostIsAPostInAThreadOfItsOwnThatQuotesTheOriginal() {
        JsonNode repost = bob.post(path + "/repost").data();
        String id = repost.get("id").textValue();
        String lead = ">> " + author.handle() + ": ";

        assertThat(repost.get("text").textValue()).isEqualTo(lead + "hello #tea");
        assertThat(repost.at("/entities/hashtags/0/pos").intValue()).isEqualTo(lead.length() + 6);
        assertThat(repost.get("thread_id").textValue()).isEqualTo(id);
        assertThat(repost.at("/user/id").textValue()).isEqualTo(bob.id());
        assertThat(repost.get("num_reposts").intValue()).isEqualTo(1);
        assertThat(repost.get("you_reposted").booleanValue()).isFalse();
        assertThat(repost.at("/repost_of/you_reposted").booleanValue()).isTrue();
        assertThat(bob.get("/users/me/posts").ids()).containsExactly(id);
        assertThat(bob.get("/posts/stream/global?since_id=" + original).ids()).doesNotContain(id);
        assertThat(author.get("/users/me/mentions").data()).isEmpty();
        assertThat(author.get(path + "/reposters").ids()).containsExactly(bob.id());
    }

    @Test
    void actingOnARepostActsOnTheOriginal() {
        String repost = repost(bob);

        assertThat(carol.post("/posts/" + repost + "/star").id()).isEqualTo(original);
        assertThat(carol.post("/posts/" + repost + "/repost")
                        .data()
                        .at("/repost_of/id")
                        .textValue())
                .isEqualTo(original);
        JsonNode reply = carol.get("/posts/" + carol.reply(repost, "hi")).data();
        assertThat(List.of(
                        reply.get("reply_to").textValue(),
                        reply.get("thread_id").textValue()))
                .containsOnly(original);
        JsonNode mirror = carol.get("/posts/" + repost).data();
        assertThat(Stream.of("num_stars", "num_reposts", "num_replies")
                        .map(count -> mirror.get(count).intValue()))
                .containsExactly(1, 2, 1);
        assertThat(carol.delete("/posts/" + repost + "/repost")
                        .data()
                        .get("num_reposts")
                        .intValue())
                .isEqualTo(1);
    }

    @Test
    void repostingTwiceAtOnceMakesOneRepost() {
        assertThat(Set.copyOf(Parallel.run(8, attempt -> repost(bob)))).hasSize(1);
        assertThat(bob.get(path).data().get("num_reposts").intValue()).isEqualTo(1);
    }

    @Test
    void aRepostShowsWhatWasRepostedEvenAfterARevision() {
        String early = repost(bob);
        author.put(
                        path,
                        json(
                                "{'text': 'goodbye #tea', 'is_nsfw': true, 'annotations': [{'type': 'a.b', 'value': {}}]}"))
                .expect(200);
        JsonNode before =
                carol.get("/posts/" + early + "?include_annotations=1").data();
        JsonNode after = carol.post(path + "/repost?include_annotations=1").data();

        assertThat(before.findValuesAsText("text"))
                .filteredOn(text -> !text.isEmpty())
                .hasSize(2)
                .allMatch(text -> text.endsWith("hello #tea"));
        assertThat(before.findValues("is_revised")).isEmpty();
        assertThat(before.findValues("is_nsfw")).isEmpty();
        assertThat(before.get("annotations")).isEmpty();
        assertThat(after.get("text").textValue()).endsWith("goodbye #tea");
        assertThat(after.findValuesAsText("is_revised")).containsExactly("true", "true");
        assertThat(after.findValuesAsText("is_nsfw")).containsExactly("true", "true");
        assertThat(after.get("annotations")).hasSize(1);
    }

    @Test
    void aRepostsOwnMarkLeavesTheOriginalAsItWas() {
        JsonNode repost = bob.post(path + "/repost", json("{'is_nsfw': true}")).data();

        assertThat(repost.get("is_nsfw").booleanValue()).isTrue();
        assertThat(repost.get("repost_of").has("is_nsfw")).isFalse();
    }

    @Test
    void aRepostThatIsUndoneOrDeletedLeavesNothing() {
        String undone = repost(bob);
        String deleted = repost(carol);

        JsonNode reply = bob.delete(path + "/repost").data();
        bob.delete("/posts/" + deleted).refused(403, "forbidden");
        carol.delete("/posts/" + deleted).expect(200);

        assertThat(reply.get("id").textValue()).isEqualTo(original);
        assertThat(reply.get("you_reposted").booleanValue()).isFalse();
        Stream.of(undone, deleted).forEach(id -> bob.get("/posts/" + id).refused(404, "not-found"));
        assertThat(bob.get("/users/me/posts").data()).isEmpty();
        assertThat(bob.delete(path + "/repost").data().get("num_reposts").intValue())
                .isZero();
    }

    @Test
    void oneWhoWasBlockedCanUndoAndLearnsNothing() {
        repost(bob);
        AuthStandIn.block(author, bob);

        bob.post(path + "/repost").refused(403, "blocked");
        assertThat(bob.delete(path + "/repost").data()).isEqualTo(json("{'id': ?, 'you_reposted': false}", original));
        assertThat(author.get(path).data().get("num_reposts").intValue()).isZero();
    }

    @Test
    void aFollowerIsShownAPostAtMostOnceAWeek() {
        User dave = User.create();
        User reader = User.create();
        Stream.of(bob, carol, dave).forEach(reader::follow);
        String first = repost(bob);
        String second = repost(carol);
        String third = repost(dave);
        assertThat(reader.get("/posts/stream").ids()).containsExactly(first);

        age(original, 11);
        age(first, 10);
        age(second, 5);
        assertThat(reader.get("/posts/stream").ids())
                .as("the second was never seen")
                .containsExactly(third, first);

        reader.follow(author);
        assertThat(reader.get("/posts/stream/unified").ids()).containsExactly(third, original);
        age(original, 6);
        assertThat(reader.get("/posts/stream").ids()).containsExactly(original);
    }

    private String repost(User user) {
        return user.post(path + "/repost").id();
    }

    private static void age(String post, int days) {
        POSTS.execute("update post set created_at = now() - interval '%d days' where id = %s".formatted(days, post));
    }
}
