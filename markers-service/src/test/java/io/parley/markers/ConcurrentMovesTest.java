package io.parley.markers;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Database;
import io.parley.testing.Events;
import io.parley.testing.JsonNodes;
import io.parley.testing.Parallel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Moves that come together share a transaction, and nothing else. */
@QuarkusTest
class ConcurrentMovesTest {
    private static final int LIMIT = 20_000;
    private static final int EACH = 6;

    private final Database markers = new Database("markers");
    private final User alice = User.create();
    private final List<User> others = User.create(3);

    @Test
    void eachUsersMovesAreCountedAndPublishedInOrder() {
        moveTogether("global").forEach(reply -> reply.expect(200));

        assertMovedInOrder(alice);
        others.forEach(this::assertMovedInOrder);
    }

    @Test
    void aUserAtTheLimitIsRefusedAlone() {
        fillUp(alice);

        moveTogether("one more").forEach(reply -> reply.refused(400, "limit-exceeded", LIMIT + " markers"));

        others.forEach(this::assertMovedInOrder);
    }

    @Test
    void aWriteThatTheDatabaseRefusesFailsAloneAndLeavesNoEvent() {
        String name = "refused_" + alice.id();
        markers.execute("alter table marker add constraint %1$s check (name <> '%1$s') not valid".formatted(name));
        try {
            moveTogether(name).forEach(reply -> reply.expect(500));
        } finally {
            markers.execute("alter table marker drop constraint " + name);
        }

        others.forEach(this::assertMovedInOrder);
        move(alice, "global", 1).expect(200);
        assertThat(Events.await("parley.markers", alice.id(), 1))
                .map(event -> event.at("/data/marker/name").textValue())
                .containsExactly("global");
    }

    /** Alice moves this marker while the others move their "global". Gives her replies. */
    private List<TestReply> moveTogether(String alicesName) {
        List<TestReply> replies =
                Parallel.run(4 * EACH, n -> move(userAt(n / EACH), n < EACH ? alicesName : "global", n % EACH + 1));
        replies.subList(EACH, replies.size()).forEach(reply -> reply.expect(200));
        return replies.subList(0, EACH);
    }

    private void assertMovedInOrder(User user) {
        assertThat(Events.await("parley.markers", user.id(), EACH))
                .map(event -> event.at("/data/marker/version").asInt())
                .isEqualTo(IntStream.rangeClosed(1, EACH).boxed().toList());
        assertThat(JsonNodes.each(move(user, "global", 1).data(), "last_read_id"))
                .containsExactly(Integer.toString(EACH));
    }

    private void fillUp(User user) {
        markers.execute("insert into marker select %s, 'm' || n, 1, 1, 0, 1, now() from generate_series(1, %d) n"
                .formatted(user.id(), LIMIT));
    }

    private User userAt(int index) {
        return index == 0 ? alice : others.get(index - 1);
    }

    private static TestReply move(User user, String name, int id) {
        return user.post("/markers", json("[{'name': ?, 'id': ?}]", name, id));
    }
}
