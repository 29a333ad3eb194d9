package io.parley.posts.reaction;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.parley.access.Caller;
import io.parley.api.post.Post;
import io.parley.events.StarEvent;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.personal.Purge;
import io.parley.posts.counter.ProfileCounter;
import io.parley.posts.interaction.InteractionKind;
import io.parley.posts.post.PostStore;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.List;

/** Asking for what is already so changes nothing, and succeeds. */
public final class Stars {
    private static final String ADD = """
            with added as (insert into star (user_id, post_id) values ($1, $2) on conflict do nothing returning position)
            update post set num_stars = num_stars + 1 from added where id = $2 returning added.position""";

    private static final String REMOVE = """
            with removed as (%s returning user_id, post_id),
                 uncounted as (
                     update post set num_stars = num_stars - undone
                     from (select post_id, count(*) as undone from removed group by post_id) lost
                     where id = post_id and not is_deleted)
            select * from removed""";

    private record Star(long userId, long postId) {}

    private Stars() {}

    /** Gives the post as it is afterwards. */
    static Uni<Post> add(SqlTransaction transaction, Caller.User user, Post post) {
        SqlClient sql = transaction.sql();
        return Sql.list(sql, ADD, row -> row.getLong(0), user.id(), post.id())
                .chain(added -> PostStore.get(sql, post.id())
                        .call(starred -> added.isEmpty()
                                ? Unis.done()
                                : announce(transaction, new StarEvent.Added(user.id(), starred, added.get(0)))));
    }

    static Uni<Post> remove(SqlTransaction transaction, Caller.User user, Post post) {
        return removeBatch(transaction, "user_id = $1 and post_id = $2", user.id(), post.id())
                .chain(() -> PostStore.get(transaction.sql(), post.id()));
    }

    public static Uni<Void> removeBatch(SqlTransaction transaction, String condition, Object... parameters) {
        return Sql.list(
                        transaction.sql(),
                        REMOVE.formatted(Purge.deleteBatch("star", condition)),
                        row -> new Star(row.getLong("user_id"), row.getLong("post_id")),
                        parameters)
                .chain(removed -> removed.isEmpty() ? Unis.done() : announceRemoval(transaction, removed));
    }

    private static Uni<Void> announce(SqlTransaction transaction, StarEvent.Added star) {
        InteractionKind.STAR.note(transaction, star.post().userId(), star.post().id(), star.position());
        return transaction
                .publish(List.of(star))
                .chain(() -> ProfileCounter.STARS.raise(transaction, List.of(star.userId())));
    }

    private static Uni<Void> announceRemoval(SqlTransaction transaction, List<Star> removed) {
        return PostStore.byIds(
                        transaction.sql(), removed.stream().map(Star::postId).toList())
                .map(posts -> posts.stream().collect(toMap(Post::id, post -> post)))
                .chain(posts -> transaction.publish(removed.stream()
                        .map(star -> new StarEvent.Removed(star.userId(), requireNonNull(posts.get(star.postId()))))
                        .toList()))
                .chain(() -> ProfileCounter.STARS.lower(
                        transaction, removed.stream().map(Star::userId).toList()));
    }
}
