package io.parley.database;

import io.parley.events.Event;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.mutiny.sqlclient.SqlConnection;
import java.util.List;
import java.util.function.Function;

/** The twin of {@link Transaction} for hot paths, on the reactive PostgreSQL client. */
public final class SqlTransaction {
    private final SqlConnection connection;

    private SqlTransaction(SqlConnection connection) {
        this.connection = connection;
    }

    public static <T> Uni<T> run(Pool pool, Turn turn, Function<SqlTransaction, Uni<T>> work) {
        return pool.withTransaction(connection -> Sql.update(connection, Turn.TAKE, turn.lockId())
                .chain(() -> work.apply(new SqlTransaction(connection))));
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
