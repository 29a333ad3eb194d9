package io.parley.auth.relation;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import io.parley.api.internal.AuthApi;
import io.parley.api.user.Relations;
import io.parley.database.Queries;
import io.parley.database.Sql;
import io.parley.service.Unis;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;

@ApplicationScoped
class RelationStore implements PanacheRepositoryBase<Relation, Relation.Key> {
    private static final int SILENCERS_PER_PAGE = 10_000;

    private final FollowCopy follows;

    RelationStore(FollowCopy follows) {
        this.follows = follows;
    }

    /** One answer for each id. */
    Uni<Map<Long, Relations>> of(Collection<Long> userIds) {
        return Unis.both(
                follows.of(userIds),
                Queries.list(
                        Relation.class,
                        "select * from relation where user_id = any(?1) or (target_id = any(?1) and blocked)",
                        Sql.ids(userIds)),
                RelationStore::group);
    }

    /** For each of the users, those who mute or block them. Nothing limits how many do, so they come in pages. */
    Uni<AuthApi.Silencers> silencersOf(Collection<Long> userIds, AuthApi.Silence after) {
        String sql = """
                select * from relation where target_id = any(?1) and (target_id, user_id) > (?2, ?3)
                order by target_id, user_id limit ?4""";
        return Queries.list(Relation.class, sql, Sql.ids(userIds), after.targetId(), after.userId(), SILENCERS_PER_PAGE)
                .map(RelationStore::pageOfSilencers);
    }

    /** Deleted users do not count, since nobody can unmute or unblock them. */
    Uni<Long> countOf(long userId, Kind kind) {
        String sql = "select count(*) from relation join account on id = target_id"
                + " where user_id = ?1 and standing <> 'DELETED' and " + kind.column;
        return Queries.list(Long.class, sql, userId).map(counts -> counts.get(0));
    }

    Uni<List<Long>> invitees(long inviterId, Collection<Long> userIds) {
        return Queries.list(Long.class, """
                select id from account
                where id = any(?2) and (id = ?1 or ((auto_subscribe = 'EVERYONE' or (auto_subscribe = 'FOLLOWING'
                        and exists (select from follow where user_id = account.id and target_id = ?1 and follows)))
                  and not exists (select from relation where user_id = account.id and target_id = ?1)
                  and not exists (select from relation where user_id = ?1 and target_id = account.id and blocked)))
                """, inviterId, Sql.ids(userIds));
    }

    private static AuthApi.Silencers pageOfSilencers(List<Relation> rows) {
        Relation last = rows.size() < SILENCERS_PER_PAGE ? null : rows.get(rows.size() - 1);
        return new AuthApi.Silencers(
                rows.stream().collect(groupingBy(row -> row.targetId, Collectors.mapping(row -> row.userId, toSet()))),
                last == null ? null : new AuthApi.Silence(last.targetId, last.userId));
    }

    private static Map<Long, Relations> group(Map<Long, FollowCopy.Follows> users, List<Relation> rows) {
        Map<Long, Relations> byUser = new HashMap<>();
        users.forEach((id, ties) -> byUser.put(
                id,
                new Relations(
                        id,
                        new TreeSet<>(),
                        new TreeSet<>(),
                        new TreeSet<>(),
                        ties.following(),
                        ties.followers(),
                        ties.hasMoreFollowers())));
        for (Relation row : rows) {
            Relations ofUser = byUser.get(row.userId);
            Relations ofTarget = byUser.get(row.targetId);
            if (ofUser != null && row.muted) {
                ofUser.muted().add(row.targetId);
            }
            if (ofUser != null && row.blocked) {
                ofUser.blocked().add(row.targetId);
            }
            if (ofTarget != null && row.blocked) {
                ofTarget.blockedBy().add(row.userId);
            }
        }
        return byUser;
    }
}
