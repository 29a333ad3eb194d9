package io.parley.posts;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Parallel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.parley.testing.service.AuthStandIn;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TimelinesTest {
    private final User alice = User.create();
    private final User bob = User.create();
    private final User carol = User.create();

    @Test
    void thePersonalStreamHasOwnAndFollowedPostsAndTheUnifiedOneMentionsToo() {
        String early = bob.publish("before the follow");
        alice.follow(bob);
        String own = alice.publish(carol.handle() + " mine");
        String aside = bob.publish(carol.handle() + " between us");
        String toHer = bob.publish(alice.handle() + " for you");
        String machine = bob.post(
                        "/posts", json("{'machine_only': true, 'annotations': [{'type': 'a.b', 'value': {}}]}"))
                .id();
        carol.publish("a stranger");
        String mention = carol.publish("hello " + alice.handle());

        assertThat(alice.get("/posts/stream").ids()).containsExactly(toHer, own, early);
        assertThat(alice.get("/posts/stream?include_directed_posts=1&include_machine=1")
                        .ids())
                .containsExactly(machine, toHer, aside, own, early);
        assertThat(alice.get("/posts/stream/unified").ids()).containsExactly(mention, toHer, own, early);
        assertThat(alice.get("/posts/stream/unified?count=-2").ids()).containsExactly(own, early);
        assertThat(alice.get("/users/me/mentions").ids()).containsExactly(mention, toHer);
        alice.follow(carol);
        assertThat(alice.get("/posts/stream").ids()).contains(aside);
        alice.delete("/users/" + bob.id() + "/follow").expect(200);
        assertThat(alice.get("/posts/stream").ids()).doesNotContain(early, aside, toHer);
    }

    @Test
    void everyPageOfAHomeTimelineIsItsPartOfTheWhole() {
        List<User> authors = User.create(5);
        authors.forEach(alice::follow);
        Random random = new Random(1);
        List<String> all = Stream.generate(
                        () -> authors.get(random.nextInt(random.nextInt(5) + 1)).publish("a"))
                .limit(24)
                .toList();

        for (int at = 0; at < all.size(); at += 3) {
            List<String> older = all.subList(Math.max(0, at - 3), at);
            List<String> newer = all.subList(at + 1, Math.min(all.size(), at + 4));
            assertThat(oldestFirst(alice.get("/posts/stream?count=3&before_id=" + all.get(at))))
                    .isEqualTo(older);
            assertThat(oldestFirst(alice.get("/posts/stream?count=-3&since_id=" + all.get(at))))
                    .isEqualTo(newer);
        }
    }

    @Test
    void aReaderWhoFollowsSinceIdSkipsNothing() {
        List<User> writers = User.create(4);
        writers.forEach(alice::follow);
        String tag = "t" + alice.name();
        List<String> timelines = List.of("/posts/stream", "/posts/tag/" + tag, "/users/me/mentions");
        AtomicInteger writing = new AtomicInteger(writers.size());

        List<List<String>> results = Parallel.run(
                writers.size() + timelines.size(),
                index -> index < writers.size()
                        ? write(writers.get(index), "#" + tag + " " + alice.handle(), writing)
                        : readAlong(timelines.get(index - writers.size()), writing));

        List<String> written = results.subList(0, writers.size()).stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Long::valueOf))
                .toList();
        assertThat(results.subList(writers.size(), results.size())).containsOnly(written);
    }

    @Test
    void aMuteHidesPostsAndTheirRepostsUnlessTheyAreAskedFor() {
        String tag = "t" + alice.name();
        AuthStandIn.mute(alice, bob);
        alice.follow(carol);
        String own = alice.publish("mine");
        String muted = bob.reply(own, "#" + tag + " " + alice.handle());
        String repost = carol.post("/posts/" + muted + "/repost").id();

        Stream.of(
                        "/posts/stream/unified?",
                        "/posts/tag/" + tag + "?",
                        "/users/me/mentions?",
                        "/posts/search?hashtags=" + tag + "&",
                        "/posts/" + own + "/replies?")
                .forEach(path -> {
                    assertThat(alice.get(path + "count=20").ids()).as(path).doesNotContain(muted, repost);
                    assertThat(alice.get(path + "include_muted=1").ids())
                            .as(path)
                            .contains(muted);
                });
        assertThat(alice.get("/users/me/interactions").data()).isEmpty();
        assertThat(alice.get("/users/" + bob.id() + "/posts").ids()).containsExactly(muted);
        assertThat(alice.get("/posts/" + muted).id()).isEqualTo(muted);
    }

    private static List<String> write(User writer, String text, AtomicInteger writing) {
        try {
            return Stream.generate(() -> writer.publish(text)).limit(15).toList();
        } finally {
            writing.decrementAndGet();
        }
    }

    private List<String> readAlong(String timeline, AtomicInteger writing) {
        List<String> seen = new ArrayList<>();
        boolean last;
        do {
            last = writing.get() == 0;
            seen.addAll(oldestFirst(alice.get(
                    timeline + "?count=-200&since_id=" + (seen.isEmpty() ? "0" : seen.get(seen.size() - 1)))));
        } while (!last);
        return seen;
    }

    private static List<String> oldestFirst(TestReply page) {
        List<String> ids = new ArrayList<>(page.ids());
        Collections.reverse(ids);
        return ids;
    }
}
