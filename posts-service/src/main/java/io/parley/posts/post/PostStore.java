package io.parley.posts.post;

import io.parley.api.post.Post;
import io.parley.errors.ApiException;
import io.parley.persistence.Sql;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.Collection;
import java.util.List;

/** Reads stored posts, in a transaction or outside one, with no regard to who is asking. */
public final class PostStore {
    private static final String BY_IDS = where("id = any($1)") + " where o.is_deleted is not true order by p.id desc";
    private static final String REVISIONS = PostRows.atRevisions(
                    "select post_id as id, revision, revision::bigint as position from content where post_id = $1")
            + " order by page.revision desc";

    private PostStore() {}

    /** The SQL for the posts that meet a condition, which may end in a limit. */
    public static String where(String condition) {
        return PostRows.of("select id, id as position from post where " + condition);
    }

    /** Newest first. A repost is gone from the moment that its original is deleted. */
    public static Uni<List<Post>> byIds(SqlClient sql, Collection<Long> ids) {
        return Sql.list(sql, BY_IDS, PostRows::read, Sql.ids(ids));
    }

    public static Uni<Post> get(SqlClient sql, long id) {
        return byIds(sql, List.of(id)).map(found -> ApiException.firstOrNotFound("post", found));
    }

    /** The post, or the original of a repost, as it is now. */
    public static Uni<Post> actedOn(SqlClient sql, long id) {
        return get(sql, id)
                .chain(post -> post.repostOf() == null
                        ? Unis.just(post)
                        : get(sql, post.original().id()));
    }

    /** The latest first. */
    static Uni<List<Post>> revisionsOf(SqlClient sql, long id) {
        return Sql.list(sql, REVISIONS, PostRows::read, id);
    }

    public static Uni<Long> freshId(SqlClient sql) {
        return Sql.list(sql, "select nextval('post_id')", row -> row.getLong(0)).map(ids -> ids.get(0));
    }
}
