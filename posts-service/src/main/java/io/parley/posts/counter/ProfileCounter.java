package io.parley.posts.counter;

import io.parley.api.user.Profile;
import io.parley.events.TallyChanged;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.List;
import java.util.Locale;

/** The counts on a profile. Each changes in the transaction that changes what it counts. */
public enum ProfileCounter {
    FOLLOWING,
    FOLLOWERS,
    POSTS,
    STARS;

    private static final String ADD = """
            insert into tally (user_id, %1$s)
            select user_id, count(*) * $2::integer from unnest($1::bigint[]) as user_id group by user_id
            on conflict (user_id) do update set %1$s = tally.%1$s + excluded.%1$s, serial = excluded.serial
            returning *""";

    /** Once for each time that a user is named. */
    public Uni<Void> raise(SqlTransaction transaction, List<Long> userIds) {
        return add(transaction, userIds, 1);
    }

    public Uni<Void> lower(SqlTransaction transaction, List<Long> userIds) {
        return add(transaction, userIds, -1);
    }

    public Uni<Integer> of(SqlClient sql, long userId) {
        return Sql.list(sql, "select " + column() + " from tally where user_id = $1", row -> row.getInteger(0), userId)
                .map(found -> found.isEmpty() ? 0 : found.get(0));
    }

    private Uni<Void> add(SqlTransaction transaction, List<Long> userIds, int change) {
        return userIds.isEmpty()
                ? Unis.done()
                : Sql.list(transaction.sql(), ADD.formatted(column()), ProfileCounter::event, Sql.ids(userIds), change)
                        .chain(transaction::publish);
    }

    private String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static TallyChanged event(Row row) {
        var counts = new Profile.Counts(
                row.getInteger("following"),
                row.getInteger("followers"),
                row.getInteger("posts"),
                row.getInteger("stars"));
        return new TallyChanged(row.getLong("user_id"), counts, row.getLong("serial"));
    }
}
