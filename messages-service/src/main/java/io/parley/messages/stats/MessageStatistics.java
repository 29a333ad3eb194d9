package io.parley.messages.stats;

import io.parley.persistence.SharedQuery;
import io.parley.views.Statistics;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;

/** Adds up the channels' counters, which include deleted messages, and reads no message. */
@Singleton
final class MessageStatistics {
    private final SharedQuery<Statistics.Total> query;

    MessageStatistics(Pool pool) {
        this.query = SharedQuery.total(pool, "select coalesce(sum(messages), 0)::bigint from head");
    }

    Uni<Statistics.Total> get() {
        return query.get();
    }
}
