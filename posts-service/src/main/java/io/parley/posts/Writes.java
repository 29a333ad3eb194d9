package io.parley.posts;

import io.parley.database.DatabaseFailures;
import io.parley.database.SqlTransaction;
import io.parley.database.Turn;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.function.Function;

/** Every write here takes the whole database's turn, so that no timeline, which spans authors, can skip a post. */
@Singleton
public class Writes {
    public static final Turn LOCK = Turn.WHOLE_DATABASE;

    private final Pool pool;

    Writes(Pool pool) {
        this.pool = pool;
    }

    public <T> Uni<T> inTurn(Function<SqlTransaction, Uni<T>> work) {
        return SqlTransaction.run(pool, LOCK, work).onFailure().transform(DatabaseFailures::explain);
    }
}
