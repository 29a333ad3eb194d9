package io.parley.posts.timeline;

import io.parley.api.user.Relations;
import io.parley.persistence.Sql;
import io.parley.views.paging.Page;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;

/** Lists of users, each in the order in which they joined it, and without those whom a block parts from the viewer. */
@Singleton
public class UserLists {
    private static final String PAGE = """
            select user_id, position from (%s) list
            where position > $2 and position < $3 and user_id <> all($5)
            order by position %s limit $4""";

    enum Source {
        FOLLOWING("select target_id as user_id, position from follow where user_id = $1"),
        FOLLOWERS("select user_id, position from follow where target_id = $1"),
        STARRED("select user_id, position from star where post_id = $1"),
        REPOSTED("select user_id, id as position from post where repost_of = $1");

        private final String select;

        Source(String select) {
            this.select = select;
        }
    }

    private final Pool pool;

    UserLists(Pool pool) {
        this.pool = pool;
    }

    /** Those who follow nobody are left out. */
    public Uni<Map<Long, Set<Long>>> followedBy(Set<Long> userIds) {
        return Sql.map(
                pool,
                "select user_id, array_agg(target_id) from follow where user_id = any($1) group by user_id",
                row -> row.getLong(0),
                row -> Set.of(row.getArrayOfLongs(1)),
                Sql.ids(userIds));
    }

    Uni<Page<Long>> page(Source source, long subjectId, Window window, Relations viewer) {
        return Sql.list(
                        pool,
                        PAGE.formatted(source.select, window.direction()),
                        row -> new Page.Item<>(row.getLong(0), row.getLong(1)),
                        subjectId,
                        window.after(),
                        window.before(),
                        (long) window.fetchLimit(),
                        Sql.ids(viewer.blockedEitherWay()))
                .map(window::pageOf);
    }
}
