package io.parley.auth.workspace;

import io.parley.access.Caller;
import io.parley.clients.api.AuthApi;
import io.parley.persistence.Sql;
import io.parley.runtime.Unis;
import io.parley.runtime.Visibility;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Set;

/**
 * Who exists for whom. With workspaces on, a user sees those who share one with them, and an app sees those who have
 * authorized it.
 */
@Singleton
public final class VisibleUsers {
    private static final String VISIBLE = """
            (account.id = %1$s
              or exists (select from membership own join membership other using (group_id)
                         where own.user_id = %1$s and other.user_id = account.id)
              or exists (select from app_grant where client_id = %2$s and user_id = account.id))""";

    private static final String AMONG =
            "select id from account where id = any($1) and " + VISIBLE.formatted("$2", "$3");

    private final Pool pool;
    private final boolean hasWorkspaces;

    VisibleUsers(Pool pool, Visibility visibility) {
        this.pool = pool;
        this.hasWorkspaces = visibility.hasWorkspaces();
    }

    /** For a query of {@code account} in a Hibernate session. The viewer's id and then their app are at this position. */
    public String condition(int position) {
        return "(%s or %s)".formatted(!hasWorkspaces, VISIBLE.formatted("?" + position, "?" + (position + 1)));
    }

    /** Not for use in a transaction. */
    public Uni<Set<Long>> among(Caller viewer, Collection<Long> userIds) {
        return hasWorkspaces
                ? among(AuthApi.Viewer.of(viewer.requireToken()), userIds)
                : Unis.just(Set.copyOf(userIds));
    }

    public Uni<Set<Long>> among(AuthApi.Viewer viewer, Collection<Long> userIds) {
        return Sql.list(pool, AMONG, row -> row.getLong(0), Sql.ids(userIds), viewer.userId(), viewer.clientId())
                .map(Set::copyOf);
    }
}
