package io.parley.channels.channel;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.api.user.Relations;
import io.parley.persistence.Sql;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;

/**
 * Reads many channels at a bounded cost, although one ACL may name 100,000 users. An abridged ACL names one user at most,
 * which is enough to decide that user's role.
 */
@Singleton
public class ChannelLists {
    private static final int MAX_USER_IDS = 200_000;

    private static final String SELECT = """
            select id, version, type, owner_id, inactive, abridged, workspace_id, workspace, %s, %s, %s, %%s as annotations
            from (select *, %%s as abridged from channel where id = %s) c order by id desc""".formatted(
            columnsOf(AclKind.READERS), columnsOf(AclKind.WRITERS), columnsOf(AclKind.EDITORS), Sql.anyOf("$1"));

    private static final String SIZE =
            "cardinality(readers_user_ids) + cardinality(writers_user_ids) + cardinality(editors_user_ids)";

    /** The smallest are counted first, so that somebody's broadcast cannot crowd out a conversation. */
    private static final String WITHIN_BOUND =
            SELECT.formatted("annotations", "sum(%1$s) over (order by %1$s, id) > %2$d".formatted(SIZE, MAX_USER_IDS));

    private static final String ACCESS_ONLY = SELECT.formatted("'[]'::text", "true");

    private final Pool pool;
    private final ChannelStore store;

    ChannelLists(Pool pool, ChannelStore store) {
        this.store = store;
        this.pool = pool;
    }

    /** Newest first, leaving out those that do not exist. Past the bound, the largest are abridged to the caller. */
    public Uni<List<Channel>> byIds(Collection<Long> ids, Caller caller) {
        return list(WITHIN_BOUND, ids, caller);
    }

    /** All abridged to the user. */
    Uni<List<ChannelAccess>> accessOf(Collection<Long> ids, Caller.User user) {
        return list(ACCESS_ONLY, ids, user)
                .map(channels -> channels.stream().map(Channel::access).toList());
    }

    private Uni<List<Channel>> list(String sql, Collection<Long> ids, Caller caller) {
        long userId = caller.userId().orElse(Relations.NO_USER.userId());
        return ids.isEmpty()
                ? Unis.just(List.of())
                : Sql.list(pool, sql, ChannelRows::read, Sql.ids(ids), userId)
                        .chain(found ->
                                store.resolve(found, caller.userId().stream().toList()));
    }

    private static String columnsOf(AclKind kind) {
        return """
                %1$s_audience, %1$s_immutable, %1$s_group_ids,
                case when not abridged then %1$s_user_ids when $2 = any(%1$s_user_ids) then array[$2] else '{}' end as %1$s_user_ids""".formatted(kind.field());
    }
}
