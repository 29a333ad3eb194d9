package io.parley.auth.relation;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import io.parley.api.user.Relations;
import io.parley.clients.api.AuthApi;
import io.parley.persistence.Queries;
import io.parley.persistence.QueryBatcher;
import io.parley.persistence.Sql;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

@ApplicationScoped
class RelationStore implements PanacheRepositoryBase<Relation, Relation.Key> {
    private static final int SILENCERS_PER_PAGE = 10_000;

    /** Of a user with more, only those whom a reply shows are looked up. */
    private static final int MAX_LISTED_FOLLOWERS = 1_000;

    /** The inner select hides the count of users from the planner, which would otherwise plan anew for each. */
    private static final String OF_USERS = """
            select id,
                array(select target_id from relation where user_id = id and muted) as muted,
                array(select target_id from relation where user_id = id and blocked) as blocked,
                array(select user_id from relation where target_id = id and blocked) as blocked_by,
                array(select target_id from follow where user_id = id and follows) as following,
                array(select user_id from follow where target_id = id and follows limit %d) as followers
            from unnest((select $1::bigint[])) as id""".formatted(MAX_LISTED_FOLLOWERS + 1);

    private static final String INVITEES = """
            select id from account
            where id = any((select $2::bigint[])::bigint[]) and (id = $1
                or ((auto_subscribe = 'EVERYONE'
                        or (auto_subscribe = 'FOLLOWING'
                            and exists (select from follow where user_id = account.id and target_id = $1 and follows)))
                    and not exists (select from relation where user_id = account.id and target_id = $1)
                    and not exists (select from relation where user_id = $1 and target_id = account.id and blocked)))""";

    private final Pool pool;
    private final QueryBatcher batcher;

    RelationStore(Pool pool, QueryBatcher batcher) {
        this.pool = pool;
        this.batcher = batcher;
    }

    /** One answer for each id. Not for use in a transaction. */
    Uni<Map<Long, Relations>> of(Collection<Long> userIds) {
        return Sql.map(pool, OF_USERS, row -> row.getLong("id"), RelationStore::read, Sql.ids(userIds));
    }

    /** For each of the users, those who mute or block them. Nothing limits how many do, so they come in pages. */
    Uni<AuthApi.Silencers> silencersOf(Collection<Long> userIds, AuthApi.Silence after) {
        String sql = """
                select * from relation where target_id = any(?1) and (target_id, user_id) > (?2, ?3)
                order by target_id, user_id limit ?4""";
        return Queries.list(Relation.class, sql, Sql.ids(userIds), after.targetId(), after.userId(), SILENCERS_PER_PAGE)
                .map(RelationStore::pageOfSilencers);
    }

    Uni<Long> remove(Relation relation) {
        return delete("userId = ?1 and targetId = ?2", relation.userId, relation.targetId);
    }

    /** Deleted users do not count, since nobody can unmute or unblock them. */
    Uni<Long> countOf(long userId, RelationKind kind) {
        String sql = "select count(*) from relation join account on id = target_id"
                + " where user_id = ?1 and standing <> 'DELETED' and " + kind.column;
        return Queries.list(Long.class, sql, userId).map(counts -> counts.get(0));
    }

    /** Not for use in a transaction. */
    Uni<List<Long>> invitees(long inviterId, Collection<Long> userIds) {
        return batcher.list(INVITEES, row -> row.getLong(0), inviterId, Sql.ids(userIds));
    }

    private static AuthApi.Silencers pageOfSilencers(List<Relation> rows) {
        Relation last = rows.size() < SILENCERS_PER_PAGE ? null : rows.get(rows.size() - 1);
        return new AuthApi.Silencers(
                rows.stream().collect(groupingBy(row -> row.targetId, Collectors.mapping(row -> row.userId, toSet()))),
                last == null ? null : new AuthApi.Silence(last.targetId, last.userId));
    }

    private static Relations read(Row row) {
        Long[] followers = row.getArrayOfLongs("followers");
        boolean tooMany = followers.length > MAX_LISTED_FOLLOWERS;
        return new Relations(
                row.getLong("id"),
                sortedIds(row, "muted"),
                sortedIds(row, "blocked"),
                sortedIds(row, "blocked_by"),
                Set.of(row.getArrayOfLongs("following")),
                tooMany ? Set.of() : Set.of(followers),
                tooMany);
    }

    private static Set<Long> sortedIds(Row row, String column) {
        return new TreeSet<>(List.of(row.getArrayOfLongs(column)));
    }
}
