package io.parley.acceptance.channels;

import static io.parley.acceptance.support.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.Database;
import io.parley.acceptance.support.Eventually;
import io.parley.acceptance.support.Parallel;
import io.parley.acceptance.support.TestChannel;
import io.parley.acceptance.support.TestReply;
import io.parley.acceptance.support.User;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Writes that share a transaction come out as if each had had its own. */
class SharedCommitsIT {
    private static final int AT_ONCE = 12;
    private static final Database CHANNELS = new Database("channels");
    private static final String WAITING = """
            select pid from pg_locks
            where locktype = 'advisory' and not granted and database = (select oid from pg_database where datname = 'channels')""";

    private final User alice = User.create();
    private final User bob = User.create();

    @Test
    void oneKeyMakesOneChannelAndAConflictRefusesNoOther() throws SQLException {
        alice.postWithKey("spent", "/channels", json("{'type': 'a.first'}")).expect(200);
        List<String> keys = List.of("spent", "shared", "own");

        List<TestReply> replies = behindTheLock(n -> alice.postWithKey(
                keys.get(n % 3) + (n % 3 == 2 ? n : ""), "/channels", json("{'type': 'a.b', 'auto_subscribe': true}")));

        for (int n = 0; n < AT_ONCE; n += 3) {
            replies.get(n).refused(409, "idempotency-conflict");
            assertThat(replies.get(n + 1).id()).isEqualTo(replies.get(1).id());
            alice.say(new TestChannel(replies.get(n + 2).id()), "at once");
        }
        assertThat(alice.get("/channels").ids()).hasSize(1 + AT_ONCE / 3);
        assertThat(alice.get("/users/me/channels").ids()).hasSize(2 + AT_ONCE / 3);
    }

    @Test
    void aConversationOpenedTwiceIsOne() throws SQLException {
        List<TestReply> replies =
                behindTheLock(n -> n % 2 == 0 ? alice.sendPrivately("hi", bob) : bob.sendPrivately("hi", alice));

        TestChannel channel = TestChannel.of(replies.get(0));
        assertThat(replies).extracting(TestChannel::of).containsOnly(channel);
        assertThat(alice.get(channel.path() + "/subscribers").ids()).containsExactlyInAnyOrder(alice.id(), bob.id());
        assertThat(bob.get(channel.messages()).ids()).hasSize(AT_ONCE);
    }

    @Test
    void aChangeBetweenTheLookAndTheLockRefusesOnlyThoseItConcerns() throws SQLException {
        TestChannel kept = alice.openChannel(bob);
        TestChannel closed = alice.openChannel(bob);

        List<TestReply> replies = behindTheLock(
                n -> bob.post((n % 2 == 0 ? kept : closed).path() + "/subscribe"),
                "update channel set writers_user_ids = '{}', version = version + 1 where id = " + closed.id());

        for (int n = 0; n < AT_ONCE; n += 2) {
            replies.get(n).expect(200);
            replies.get(n + 1).refused(403, "forbidden");
        }
        assertThat(alice.get(kept.path() + "/subscribers").ids()).containsExactly(bob.id());
        assertThat(alice.get(closed.path() + "/subscribers").ids()).isEmpty();
    }

    /** While the first request waits for the database's write lock, the others gather behind it. */
    private static List<TestReply> behindTheLock(IntFunction<TestReply> request, String... meanwhile) throws SQLException {
        CompletableFuture<List<TestReply>> replies;
        try (Connection holder = CHANNELS.connect();
                Statement sql = holder.createStatement()) {
            sql.execute("select pg_advisory_lock(-1)");
            replies = CompletableFuture.supplyAsync(() -> Parallel.run(AT_ONCE, request));
            Eventually.holds(() -> assertThat(CHANNELS.column(WAITING)).isNotEmpty());
            sql.execute("select pg_sleep(0.3)");
            for (String statement : meanwhile) {
                sql.execute(statement);
            }
        }
        return replies.join();
    }
}
