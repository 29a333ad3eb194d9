package io.parley.channels.group;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.KeycloakGroupsApi;
import io.parley.persistence.Sql;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Goes round the members of Keycloak's groups, new groups first, for changes that left no event, such as a directory's. */
@Singleton
class KeycloakSweep {
    private static final int PAGES_PER_STEP = 20;

    private static final String NEXT = """
            select id from user_group
            where kind = 'KEYCLOAK' and deleted_at is null and (swept_at is null or swept_at < now() - interval '25 seconds')
            order by swept_at nulls first limit 1""";

    private static final String UNSEEN =
            "select user_id from membership where group_id = $1 and state <> 'REMOVED' and user_id not in (select unnest($2::bigint[])) limit 1000";

    /** A group may take many steps. A replica that takes over starts it again. */
    private record Progress(long groupId, int offset, Set<Long> seen) {}

    private final Pool pool;
    private final ServiceClient auth;
    private final KeycloakCopy copy;
    private @Nullable Progress progress;

    KeycloakSweep(Pool pool, ServiceClients serviceClients, KeycloakCopy copy) {
        this.pool = pool;
        this.auth = serviceClients.get(ServiceName.AUTH);
        this.copy = copy;
    }

    /** {@code whileLeased} runs a page only if this replica still has the lease. */
    Uni<Void> step(List<Group> groups, UnaryOperator<Uni<Void>> whileLeased) {
        Map<Long, Group> byId = Maps.uniqueIndex(groups, Group::id);
        AtomicInteger pages = new AtomicInteger();
        return Unis.repeatWhile(() -> next(byId)
                .call(found -> Unis.inOrder(
                        found, at -> whileLeased.apply(readPage(requireNonNull(byId.get(at.groupId())), at))))
                .map(found -> !found.isEmpty() && pages.incrementAndGet() < PAGES_PER_STEP));
    }

    private Uni<List<Progress>> next(Map<Long, Group> groups) {
        Progress current = progress;
        return current != null && groups.containsKey(current.groupId())
                ? Unis.just(List.of(current))
                : Sql.longs(pool, NEXT)
                        .map(ids -> ids.stream()
                                .filter(groups::containsKey)
                                .map(id -> new Progress(id, 0, new HashSet<>()))
                                .toList());
    }

    /** A group whose page fails goes to the back, so that it holds up no other. */
    private Uni<Void> readPage(Group group, Progress at) {
        return auth.call(
                        KeycloakGroupsApi.MEMBERS,
                        new KeycloakGroupsApi.MemberQuery(KeycloakCopy.keyOf(group), at.offset()))
                .call(page -> copy.add(group, page.userIds()))
                .chain(page -> {
                    at.seen().addAll(page.userIds());
                    Integer next = page.nextOffset();
                    progress = next == null ? null : new Progress(group.id(), next, at.seen());
                    return next == null ? removeUnseen(group, at.seen()).chain(() -> finish(group)) : Unis.done();
                })
                .onFailure()
                .call(() -> finish(group));
    }

    /** Each is asked about, since a change between two pages can hide a member. */
    private Uni<Void> removeUnseen(Group group, Set<Long> seen) {
        return Sql.longs(pool, UNSEEN, group.id(), Sql.ids(seen)).chain(unseen -> copy.recheck(List.of(group), unseen));
    }

    private Uni<Void> finish(Group group) {
        progress = null;
        return Sql.update(pool, "update user_group set swept_at = now() where id = $1", group.id());
    }
}
