package io.parley.persistence;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import io.parley.runtime.PoolDeadlockGuard;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.mutiny.sqlclient.SqlConnection;
import io.vertx.mutiny.sqlclient.Tuple;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Statements on the reactive PostgreSQL client. */
public final class Sql {
    private Sql() {}

    public static <T> Uni<List<T>> list(
            SqlClient client, String sql, Function<Row, T> read, @Nullable Object... parameters) {
        return execute(client, sql, parameters).map(rows -> readAll(rows, read));
    }

    /** For a statement that gives one {@code bigint} a row. */
    public static Uni<List<Long>> longs(SqlClient client, String sql, @Nullable Object... parameters) {
        return list(client, sql, row -> row.getLong(0), parameters);
    }

    /** Of rows with the same key, the last counts. */
    public static <K, V> Uni<Map<K, V>> map(
            SqlClient client,
            String sql,
            Function<Row, K> key,
            Function<Row, V> value,
            @Nullable Object... parameters) {
        return list(client, sql, row -> row, parameters)
                .map(rows -> rows.stream().collect(toMap(key, value, (earlier, later) -> later)));
    }

    public static Uni<Void> update(SqlClient client, String sql, @Nullable Object... parameters) {
        return execute(client, sql, parameters).replaceWithVoid();
    }

    /** With no lock and no events. For those, there is {@link SqlTransaction}. */
    public static <T> Uni<T> inTransaction(Pool pool, Function<SqlConnection, Uni<T>> work) {
        return PoolDeadlockGuard.failIfHoldingConnection(
                "a second transaction",
                pool.withTransaction(connection -> PoolDeadlockGuard.byTransaction(work.apply(connection))));
    }

    /** A {@code bigint[]} parameter. */
    public static Object ids(Collection<Long> ids) {
        return ids.toArray(Long[]::new);
    }

    /** A test for being in a {@code bigint[]} parameter, for a frequent statement. */
    public static String anyOf(String parameter) {
        return "any(" + hideSizeFromPlanner(parameter + "::bigint[]") + "::bigint[])";
    }

    /** Hides an array's size from the planner, which would plan each short one anew, at several times the cost of the query. */
    public static String hideSizeFromPlanner(String array) {
        return "(select " + array + ")";
    }

    /** For a {@link Columns} of lists, since arrays do not nest unevenly. The statement casts it to {@code bigint[]}. */
    public static String idsAsText(Collection<Long> ids) {
        return ids.stream().map(String::valueOf).collect(joining(",", "{", "}"));
    }

    public static Instant timeIn(Row row, String column) {
        return row.getOffsetDateTime(column).toInstant();
    }

    static <T> List<T> readAll(RowSet<Row> rows, Function<Row, T> read) {
        List<T> items = new ArrayList<>(rows.size());
        rows.forEach(row -> items.add(read.apply(row)));
        return items;
    }

    private static Uni<RowSet<Row>> execute(SqlClient client, String sql, @Nullable Object[] parameters) {
        Uni<RowSet<Row>> statement = client.preparedQuery(sql).execute(Tuple.from(parameters));
        return client instanceof Pool ? PoolDeadlockGuard.failIfHoldingConnection(sql, statement) : statement;
    }
}
