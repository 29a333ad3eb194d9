package io.parley.persistence;

import io.parley.runtime.Batcher;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** For a query that many requests make at once: those that come together share one round trip to PostgreSQL. */
@Singleton
public final class QueryBatcher {
    /** Fewer than the pool's connections, so that slow reads leave some to writes. */
    private static final int CONCURRENT_BATCHES = 6;

    private final Pool pool;
    private final Map<String, Batcher<Tuple, RowSet<Row>>> bySql = new ConcurrentHashMap<>();

    QueryBatcher(Pool pool) {
        this.pool = pool;
    }

    /** The SQL is one of a few fixed statements. */
    public <T> Uni<List<T>> list(String sql, Function<Row, T> read, @Nullable Object... parameters) {
        return bySql.computeIfAbsent(sql, absent -> new Batcher<>(CONCURRENT_BATCHES, batch -> run(sql, batch)))
                .submit(Tuple.from(parameters))
                .map(rows -> Sql.readAll(rows, read));
    }

    private Uni<List<RowSet<Row>>> run(String sql, List<Tuple> batch) {
        return pool.preparedQuery(sql)
                .executeBatch(batch)
                .map(first ->
                        Stream.iterate(first, Objects::nonNull, RowSet::next).toList())
                .onFailure()
                .transform(DatabaseFailures::explain);
    }
}
