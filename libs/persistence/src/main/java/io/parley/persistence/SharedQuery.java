package io.parley.persistence;

import io.parley.runtime.Batcher;
import io.parley.views.Statistics;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import java.math.BigInteger;
import java.util.Collections;
import java.util.function.Function;

/** A query of one row that reads a whole table. However many ask, it runs once at a time, and no result is older than its request. */
public final class SharedQuery<T> {
    private final Batcher<String, T> runs;
    private final String sql;

    public SharedQuery(Pool pool, String sql, Function<Row, T> read) {
        this.sql = sql;
        this.runs = new Batcher<>(
                waiting -> Sql.list(pool, sql, read).map(rows -> Collections.nCopies(waiting.size(), rows.get(0))));
    }

    public static SharedQuery<Statistics.Total> total(Pool pool, String sql) {
        return new SharedQuery<>(pool, sql, row -> new Statistics.Total(BigInteger.valueOf(row.getLong(0))));
    }

    public Uni<T> get() {
        return runs.submit(sql);
    }
}
