package io.parley.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;

/** Makes writes share a transaction. */
public final class Batches {
    private static final String WAITING = """
            select pid from pg_locks
            where locktype = 'advisory' and not granted
              and database = (select oid from pg_database where datname = current_database())""";

    private Batches() {}

    /**
     * While the first request waits for the database's write lock, the others gather behind it. The statements run
     * before the lock is let go.
     */
    public static List<TestReply> behindTheLock(
            Database database, int requests, IntFunction<TestReply> request, String... meanwhile) {
        CompletableFuture<List<TestReply>> replies;
        try (Connection holder = database.connect();
                Statement sql = holder.createStatement()) {
            sql.execute("select pg_advisory_lock(-1)");
            replies = CompletableFuture.supplyAsync(
                    () -> Parallel.run(requests, request), task -> new Thread(task).start());
            Eventually.holds(() -> assertThat(database.column(WAITING)).isNotEmpty());
            sql.execute("select pg_sleep(0.5)");
            for (String statement : meanwhile) {
                sql.execute(statement);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return replies.join();
    }
}
