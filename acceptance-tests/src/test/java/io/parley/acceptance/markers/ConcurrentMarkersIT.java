package io.parley.acceptance.markers;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Database;
import io.parley.testing.Eventually;
import io.parley.testing.Parallel;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Senders' moves that come together share a transaction, and nothing else. */
class ConcurrentMarkersIT {
    private static final int LIMIT = 20_000;

    private final Database markers = new Database("markers");
    private final User alice = User.create();
    private final List<User> others = User.create(3);

    @Test
    void aUserWhoseLockIsHeldHoldsUpNobodyElse() throws SQLException {
        User bob = others.get(0);
        TestChannel channel = alice.openChannel(bob);
        CompletableFuture<TestReply> waiting;
        try (Connection holder = markers.connect();
                Statement statement = holder.createStatement()) {
            statement.execute("select pg_advisory_lock(" + alice.id() + ")");
            waiting = CompletableFuture.supplyAsync(() -> sendAndMark(alice, channel));
            // Her message is stored before her marker is moved.
            Eventually.holds(() -> assertThat(new Database("messages")
                            .column("select id from message where channel_id = " + channel.id()))
                    .isNotEmpty());

            sendAndMark(bob, channel).expect(200);
            assertThat(waiting).isNotDone();
        }
        String sent = waiting.join().expect(200).id();
        assertThat(lastReadOf(alice, channel)).isEqualTo(sent);
    }

    @Test
    void sendersMoveTheirOwnMarkersAndOneAtTheLimitStillSends() {
        fillUp(alice);
        TestChannel channel = alice.openChannel(others.toArray(User[]::new));

        List<TestReply> sent = Parallel.run(4, n -> sendAndMark(userAt(n), channel));

        sent.get(0).expect(202);
        for (int n = 1; n < 4; n++) {
            assertThat(lastReadOf(userAt(n), channel))
                    .isEqualTo(sent.get(n).expect(200).id());
        }
    }

    private void fillUp(User user) {
        markers.execute("insert into marker select %s, 'm' || n, 1, 1, 0, 1, now() from generate_series(1, %d) n"
                .formatted(user.id(), LIMIT));
    }

    private User userAt(int index) {
        return index == 0 ? alice : others.get(index - 1);
    }

    private static TestReply sendAndMark(User user, TestChannel channel) {
        return user.post(channel.messages() + "?update_marker=1", json("{'text': 'hello'}"));
    }

    private static String lastReadOf(User user, TestChannel channel) {
        return user.view(channel).at("/marker/last_read_id").asText();
    }
}
