package io.parley.database;

import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.mutiny.sqlclient.Tuple;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Statements on the reactive PostgreSQL client. */
public final class Sql {
    private Sql() {}

    public static <T> Uni<List<T>> list(
            SqlClient client, String sql, Function<Row, T> read, @Nullable Object... parameters) {
        return execute(client, sql, parameters).map(rows -> {
            List<T> items = new ArrayList<>(rows.size());
            rows.forEach(row -> items.add(read.apply(row)));
            return items;
        });
    }

    public static Uni<Void> update(SqlClient client, String sql, @Nullable Object... parameters) {
        return execute(client, sql, parameters).replaceWithVoid();
    }

    /** Runs a statement once for each item, in one round trip. */
    public static <T> Uni<Void> updateEach(
            SqlClient client, String sql, Collection<T> items, Function<T, Tuple> parameters) {
        return items.isEmpty()
                ? Unis.done()
                : client.preparedQuery(sql)
                        .executeBatch(items.stream().map(parameters).toList())
                        .replaceWithVoid();
    }

    public static Tuple row(@Nullable Object... parameters) {
        return Tuple.from(parameters);
    }

    /** A {@code bigint[]} parameter. */
    public static Object ids(Collection<Long> ids) {
        return ids.toArray(Long[]::new);
    }

    private static Uni<RowSet<Row>> execute(SqlClient client, String sql, @Nullable Object[] parameters) {
        return client.preparedQuery(sql).execute(row(parameters));
    }
}
