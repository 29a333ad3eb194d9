package io.parley.channels.group;

import io.parley.persistence.Sql;
import io.parley.runtime.Unis;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Lists the members of groups and workspaces, at a cost that does not depend on their size. */
@Singleton
public class MembershipStore {
    private static final String PAGE = """
            select distinct user_id from unnest($1::bigint[]) as named, lateral (
                select user_id from membership
                where group_id = named and state <> 'REMOVED' and user_id > $2 and user_id < $3 %2$s
                order by user_id %1$s limit $4) page
            order by user_id %1$s limit $4""";

    private static final String GROUP_COUNTS = """
            select user_id, count(*)::int from membership join user_group on id = group_id
            where user_id = any($1) and state <> 'REMOVED' and kind = 'GROUP' and deleted_at is null group by user_id""";

    private final Pool pool;

    MembershipStore(Pool pool) {
        this.pool = pool;
    }

    /** The members of any of the groups, by id, to make a page of. */
    public Uni<List<Long>> inWindow(Collection<Long> groupIds, Window window, Optional<Set<Long>> among) {
        if (groupIds.isEmpty()) {
            return Unis.just(List.of());
        }
        List<Object> parameters = new ArrayList<>(
                List.of(Sql.ids(groupIds), window.after(), window.before(), (long) window.fetchLimit()));
        among.map(Sql::ids).ifPresent(parameters::add);
        String query = PAGE.formatted(window.direction(), among.isPresent() ? "and user_id = any($5)" : "");
        return Sql.list(pool, query, row -> row.getLong(0), parameters.toArray());
    }

    Uni<Map<Long, Integer>> groupCountsOf(SqlClient sql, Collection<Long> userIds) {
        return Sql.map(sql, GROUP_COUNTS, row -> row.getLong(0), row -> row.getInteger(1), Sql.ids(userIds));
    }
}
