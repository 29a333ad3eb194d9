package io.parley.posts.view;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.parley.api.post.Post;
import io.parley.api.request.Query;
import io.parley.api.user.Relations;
import io.parley.persistence.Sql;
import io.parley.runtime.Unis;
import io.parley.views.Reactions;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Who starred and reposted the posts of a reply, in one query. */
@Singleton
class ReactionStore {
    /** A dozen of the latest two hundred, those whom the viewer follows first. */
    private static final String SAMPLE = """
            case when %s then array(
                select user_id from (
                    select user_id, position from act
                    where action = '%s' and object_id = asked.id and user_id <> all($3)
                    order by position desc limit 200) latest
                order by exists (select from follow where user_id = $1 and target_id = latest.user_id) desc, position desc
                limit 12) end""";

    private static final String SELECT =
            """
            select asked.id,
                   (select true from star where user_id = $1 and post_id = asked.id) as you_starred,
                   (select true from post where user_id = $1 and repost_of = asked.id) as you_reposted,
                   %s as starred_by,
                   %s as reposters
            from unnest($2::bigint[]) as asked (id)""".formatted(SAMPLE.formatted("$4", "star"), SAMPLE.formatted("$5", "repost"));

    record Samples(boolean starredBy, boolean reposters) {
        static Samples of(Query query) {
            return new Samples(query.flag("include_starred_by"), query.flag("include_reposters"));
        }
    }

    private final Pool pool;

    ReactionStore(Pool pool) {
        this.pool = pool;
    }

    Uni<Reactions> to(List<Post> posts, Relations viewer, Samples samples) {
        Set<Long> originals = posts.stream()
                .map(Post::original)
                .filter(post -> !post.isDeleted())
                .map(Post::id)
                .collect(toSet());
        if (originals.isEmpty() || !(viewer.isUser() || samples.starredBy() || samples.reposters())) {
            return Unis.just(Reactions.NONE);
        }
        return Sql.list(
                        pool,
                        SELECT,
                        row -> row,
                        viewer.userId(),
                        Sql.ids(originals),
                        Sql.ids(viewer.hiddenUserIds()),
                        samples.starredBy(),
                        samples.reposters())
                .map(rows -> new Reactions(
                        idsWith("you_starred", rows),
                        idsWith("you_reposted", rows),
                        usersIn("starred_by", rows),
                        usersIn("reposters", rows)));
    }

    private static Set<Long> idsWith(String column, List<Row> rows) {
        return having(column, rows).map(row -> row.getLong("id")).collect(toSet());
    }

    private static Map<Long, List<Long>> usersIn(String column, List<Row> rows) {
        return having(column, rows)
                .collect(toMap(row -> row.getLong("id"), row -> List.of(row.getArrayOfLongs(column))));
    }

    private static Stream<Row> having(String column, List<Row> rows) {
        return rows.stream().filter(row -> row.getValue(column) != null);
    }
}
