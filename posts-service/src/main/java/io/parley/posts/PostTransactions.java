package io.parley.posts;

import io.parley.persistence.DatabaseFailures;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.function.Function;

/** Every write here takes the whole database's lock, so that no timeline, which spans authors, can skip a post. */
@Singleton
public class PostTransactions {
    public static final WriteLock LOCK = WriteLock.WHOLE_DATABASE;

    private final Pool pool;

    PostTransactions(Pool pool) {
        this.pool = pool;
    }

    public <T> Uni<T> underLock(Function<SqlTransaction, Uni<T>> work) {
        return SqlTransaction.run(pool, LOCK, work).onFailure().transform(DatabaseFailures::explain);
    }
}
