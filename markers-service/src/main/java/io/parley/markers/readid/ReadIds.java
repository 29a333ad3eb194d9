package io.parley.markers.readid;

import io.parley.persistence.DatabaseFailures;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Limits;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;

/** Each user's set of ids that they have read one by one. */
@Singleton
class ReadIds {
    private static final String HIGHEST =
            "select id from read_id where user_id = $1 and id <= $2 order by id desc limit $3";
    private static final String ADD = "insert into read_id select $1, unnest($2::bigint[]) on conflict do nothing";
    private static final String TRIM = """
            delete from read_id where user_id = $1
            and id <= (select id from read_id where user_id = $1 order by id desc offset $2 limit 1)""";

    private final Pool pool;
    private final long maxPerUser;

    ReadIds(Pool pool, Limits limits) {
        this.pool = pool;
        this.maxPerUser = limits.readIdsPerUser();
    }

    Uni<List<Long>> highest(long userId, long maxId, long count) {
        return Sql.list(pool, HIGHEST, row -> row.getLong(0), userId, maxId, count);
    }

    Uni<Void> add(long userId, List<Long> ids) {
        return SqlTransaction.run(
                        pool,
                        WriteLock.ofUser(userId),
                        transaction -> Sql.update(transaction.sql(), ADD, userId, Sql.ids(ids))
                                .chain(() -> Sql.update(transaction.sql(), TRIM, userId, maxPerUser)))
                .onFailure()
                .transform(DatabaseFailures::explain);
    }
}
