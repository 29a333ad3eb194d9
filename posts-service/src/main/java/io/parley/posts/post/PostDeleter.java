package io.parley.posts.post;

import io.parley.access.Caller;
import io.parley.api.post.Post;
import io.parley.events.PostEvent;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.posts.counter.ProfileCounter;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** Deletes posts. An original leaves a tombstone, and a repost leaves nothing. */
public final class PostDeleter {
    private static final String REMOVE = """
            with reposts as (delete from post where id = any($1) and repost_of is not null returning repost_of),
                 uncounted as (
                     update post set num_reposts = num_reposts - undone
                     from (select repost_of as original, count(*) as undone from reposts group by repost_of) lost
                     where id = original and id <> all($1) and not is_deleted),
                 contents as (delete from content where post_id = any($1)),
                 mentions as (delete from mention where post_id = any($1)),
                 hashtags as (delete from hashtag where post_id = any($1)),
                 leftovers as (insert into unswept select id from post where id = any($1) and num_stars + num_reposts > 0)
            update post set is_deleted = true, search = null, directed_to = null, num_stars = 0, num_reposts = 0
            where id = any($1) and repost_of is null""";

    private PostDeleter() {}

    /** None of them is deleted yet. Their own reposts and stars are left to {@link Sweeper}. */
    public static Uni<Void> remove(SqlTransaction transaction, List<Post> posts) {
        if (posts.isEmpty()) {
            return Unis.done();
        }
        return Sql.update(
                        transaction.sql(),
                        REMOVE,
                        Sql.ids(posts.stream().map(Post::id).toList()))
                .chain(() -> transaction.publish(
                        posts.stream().map(PostEvent.Deleted::of).toList()))
                .chain(() -> ProfileCounter.POSTS.lower(
                        transaction, posts.stream().map(Post::userId).toList()));
    }

    /** Deleting an original twice gives its tombstone again, and no second event. */
    static Uni<Post> removeOwn(SqlTransaction transaction, Caller.User user, long id) {
        return PostStore.get(transaction.sql(), id)
                .invoke(post -> PostRules.requireAuthor(post, user, "delete"))
                .call(post -> post.isDeleted()
                        ? Unis.done()
                        : remove(transaction, List.of(post)).chain(() -> Sweeper.sweep(transaction, id)))
                .map(Post::tombstone);
    }
}
