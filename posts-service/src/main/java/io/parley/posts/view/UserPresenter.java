package io.parley.posts.view;

import io.parley.access.Caller;
import io.parley.api.user.Relations;
import io.parley.clients.users.UserDirectory;
import io.parley.persistence.Sql;
import io.parley.runtime.Unis;
import io.parley.views.UserViewContext;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Set;

/** Users as a caller sees them. Follows come from this service's own table, so they never trail. */
@Singleton
public class UserPresenter {
    private static final String FOLLOWS = """
            select array(select target_id from follow where user_id = $1 and target_id = any($2)) as following,
                   array(select user_id from follow where user_id = any($2) and target_id = $1) as followers""";

    private final UserDirectory directory;
    private final Pool pool;

    UserPresenter(UserDirectory directory, Pool pool) {
        this.directory = directory;
        this.pool = pool;
    }

    public Uni<UserViewContext> userViews(Caller caller, Collection<Long> userIds) {
        return directory.relationsOf(caller).chain(viewer -> userViews(viewer, userIds));
    }

    public Uni<UserViewContext> userViews(Relations viewer, Collection<Long> userIds) {
        return Unis.both(directory.profiles(userIds), withFollows(viewer, userIds), UserViewContext::new);
    }

    private Uni<Relations> withFollows(Relations viewer, Collection<Long> userIds) {
        if (!viewer.isUser() || userIds.stream().allMatch(id -> id == viewer.userId())) {
            return Unis.just(viewer);
        }
        return Sql.list(
                        pool,
                        FOLLOWS,
                        row -> viewer.withFollows(
                                Set.of(row.getArrayOfLongs("following")), Set.of(row.getArrayOfLongs("followers"))),
                        viewer.userId(),
                        Sql.ids(userIds))
                .map(rows -> rows.get(0));
    }
}
