package io.parley.database;

import io.parley.events.Event;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.mutiny.sqlclient.SqlConnection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The twin of {@link Transaction} for hot paths, on the reactive PostgreSQL client. */
public final class SqlTransaction {
    private final SqlConnection connection;
    private final List<Uni<Void>> lastWrites = new ArrayList<>();

    private SqlTransaction(SqlConnection connection) {
        this.connection = connection;
    }

    public static <T> Uni<T> run(Pool pool, Turn turn, Function<SqlTransaction, Uni<T>> work) {
        return run(pool, List.of(turn), work);
    }

    /** Takes the locks in the order of their ids, so that two transactions cannot each hold what the other awaits. */
    public static <T> Uni<T> run(Pool pool, Collection<Turn> turns, Function<SqlTransaction, Uni<T>> work) {
        List<Long> lockIds = turns.stream().map(Turn::lockId).distinct().sorted().toList();
        return Sql.inTransaction(pool, connection -> {
            SqlTransaction transaction = new SqlTransaction(connection);
            return Sql.update(connection, Turn.TAKE_ALL, Sql.ids(lockIds))
                    .chain(() -> work.apply(transaction))
                    .call(() -> Unis.inOrder(transaction.lastWrites, write -> write));
        });
    }

    /** For a statement whose result nobody needs. These run last, in order, and a failure undoes the transaction. */
    public void writeAtCommit(String sql, @Nullable Object... parameters) {
        lastWrites.add(Sql.update(connection, sql, parameters));
    }

    public SqlClient sql() {
        return connection;
    }

    /** The events reach Kafka, in this order, if and only if the transaction commits. */
    public Uni<Void> publish(List<? extends Event> events) {
        return publishTraced(TracedEvent.inCurrentTrace(events));
    }

    /** For a transaction that serves several requests. */
    public Uni<Void> publishTraced(List<TracedEvent> events) {
        return events.isEmpty()
                ? Unis.done()
                : Sql.update(connection, OutboxRows.INSERT, OutboxRows.parametersOf(events));
    }
}
