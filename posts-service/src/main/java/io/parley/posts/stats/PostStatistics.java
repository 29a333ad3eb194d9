package io.parley.posts.stats;

import io.parley.persistence.SharedQuery;
import io.parley.views.Statistics;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;

/** Adds up the users' counters, and reads no post. */
@Singleton
final class PostStatistics {
    private final SharedQuery<Statistics.Total> query;

    PostStatistics(Pool pool) {
        this.query = SharedQuery.total(pool, "select coalesce(sum(posts), 0)::bigint from tally");
    }

    Uni<Statistics.Total> get() {
        return query.get();
    }
}
