package io.parley.channels.listing;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.access.Workspace;
import io.parley.persistence.Sql;
import io.parley.runtime.Visibility;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/** Finds the ids of channels that a user can see. The SQL only narrows: {@code ChannelViews.page} decides access. */
@Singleton
class ChannelFinder {
    private static final String NAMES_USER = """
            (c.open_to_all_users or ? = c.owner_id or ? = any(c.readers_user_ids) or ? = any(c.writers_user_ids) or ? = any(c.editors_user_ids)
              or c.id in (select channel_id from channel_group join membership using (group_id) where user_id = ? and state <> 'REMOVED'))""";

    /** Formatted with the workspace of the channels that name none. */
    private static final String IN_USERS_WORKSPACE = """
            (coalesce(c.workspace_id, %1$s) is null
              or coalesce(c.workspace_id, %1$s) in (select group_id from membership where user_id = ? and state <> 'REMOVED'))""";

    private final Pool pool;
    private final String inUsersWorkspace;

    ChannelFinder(Pool pool, Visibility visibility) {
        this.inUsersWorkspace =
                IN_USERS_WORKSPACE.formatted(visibility.hasWorkspaces() ? Workspace.DEFAULT.id() : "null");
        this.pool = pool;
    }

    Uni<List<Long>> inWindow(
            Caller.User user, ChannelCriteria criteria, ChannelFilter filter, Window window, int limit) {
        Conditions where = conditions(user, criteria, filter)
                .and("c.id > ?", window.after())
                .and("c.id < ?", window.before());
        return run(
                "select c.id from channel c where %s order by c.id %s limit %d"
                        .formatted(where, window.direction(), limit),
                where);
    }

    /** The newest matches, those with most subscribers first. */
    Uni<List<Long>> byPopularity(Caller.User user, ChannelCriteria criteria, ChannelFilter filter) {
        Conditions where = conditions(user, criteria, filter);
        String sql = """
                select c.id from (select c.id from channel c where %s order by c.id desc limit %d) c
                order by (select count(*) from subscription s where s.channel_id = c.id)
                    + coalesce((select sum(subscriber_count) from channel_group g join user_group u on u.id = g.group_id where g.channel_id = c.id), 0) desc, c.id desc""";
        return run(sql.formatted(where, Window.TOP_RANK), where);
    }

    private Conditions conditions(Caller.User user, ChannelCriteria criteria, ChannelFilter filter) {
        Conditions where = new Conditions()
                .and(NAMES_USER, user.id())
                .and(inUsersWorkspace, user.id())
                .and("(c.open_to_all_users or ?)", user.has(Scope.MESSAGES))
                .and("(not c.inactive or ?)", filter.includeInactive());
        if (!filter.types().isEmpty()) {
            where.and("c.type = any(?)", filter.types().toArray(String[]::new));
        }
        criteria.terms()
                .ifPresent(terms -> where.and("c.search @@ cast(cast(? as text) as tsquery)", terms.toTsquery()));
        criteria.type().ifPresent(type -> where.and("c.type = ?", type));
        criteria.creatorId().ifPresent(owner -> where.and("c.owner_id = ?", owner));
        criteria.isPrivate().ifPresent(wanted -> where.and("c.open_to_all_users <> ?", wanted));
        criteria.isPublic().ifPresent(wanted -> where.and("(c.readers_audience = 'PUBLIC') = ?", wanted));
        return where;
    }

    private Uni<List<Long>> run(String sql, Conditions where) {
        return Sql.list(pool, sql, row -> row.getLong(0), where.values.toArray());
    }

    /** Conditions joined by "and", each with one value, for which every {@code ?} in it stands. */
    private static final class Conditions {
        private final List<String> clauses = new ArrayList<>();
        private final List<Object> values = new ArrayList<>();

        Conditions and(String clause, Object value) {
            values.add(value);
            clauses.add(clause.replace("?", "$" + values.size()));
            return this;
        }

        @Override
        public String toString() {
            return String.join(" and ", clauses);
        }
    }
}
