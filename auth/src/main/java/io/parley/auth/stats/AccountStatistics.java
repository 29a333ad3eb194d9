package io.parley.auth.stats;

import io.parley.persistence.SharedQuery;
import io.parley.persistence.Sql;
import io.parley.views.Statistics;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;

@Singleton
final class AccountStatistics {
    private static final String COUNTS = """
            select count(*) filter (where standing <> 'DELETED') as users,
                   count(*) filter (where standing = 'DISABLED') as disabled_users,
                   (select count(*) from app where standing <> 'DELETED') as apps,
                   (select count(*) from app where standing = 'DISABLED') as disabled_apps,
                   min(created_at) as since
            from account""";

    private final SharedQuery<Statistics.Accounts> query;

    AccountStatistics(Pool pool) {
        this.query = new SharedQuery<>(pool, COUNTS, AccountStatistics::read);
    }

    Uni<Statistics.Accounts> get() {
        return query.get();
    }

    private static Statistics.Accounts read(Row row) {
        return new Statistics.Accounts(
                row.getInteger("users"),
                row.getInteger("disabled_users"),
                row.getInteger("apps"),
                row.getInteger("disabled_apps"),
                row.getValue("since") == null ? null : Sql.timeIn(row, "since"));
    }
}
