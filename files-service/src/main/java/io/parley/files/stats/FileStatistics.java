package io.parley.files.stats;

import io.parley.persistence.SharedQuery;
import io.parley.views.Statistics;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;

@Singleton
final class FileStatistics {
    private final SharedQuery<Statistics.Total> query;

    FileStatistics(Pool pool) {
        this.query = SharedQuery.total(pool, "select count(*) from file");
    }

    Uni<Statistics.Total> get() {
        return query.get();
    }
}
