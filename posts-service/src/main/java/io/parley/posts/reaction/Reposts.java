package io.parley.posts.reaction;

import io.parley.access.Caller;
import io.parley.access.Source;
import io.parley.api.post.Post;
import io.parley.events.PostEvent;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.posts.counter.ProfileCounter;
import io.parley.posts.interaction.InteractionKind;
import io.parley.posts.post.PostDeleter;
import io.parley.posts.post.PostRows;
import io.parley.posts.post.PostStore;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.List;

/** A user has at most one repost of a post. Asking for what is already so changes nothing, and succeeds. */
final class Reposts {
    private static final String OWN = PostStore.where("user_id = $1 and repost_of = $2");

    private static final String INSERT = """
            with original as (update post set num_reposts = num_reposts + 1 where id = $2 returning revision, machine_only)
            insert into post (id, thread_id, repost_of, user_id, client_id, client_name, client_link, marked_nsfw,
                              revision, machine_only)
            select $1, $1, $2, $3, $4, $5, $6, $7, revision, machine_only from original""";

    private Reposts() {}

    /** Gives the repost. */
    static Uni<Post> add(SqlTransaction transaction, Caller.User user, Post original, boolean nsfw) {
        return Sql.list(transaction.sql(), OWN, PostRows::read, user.id(), original.id())
                .chain(earlier ->
                        earlier.isEmpty() ? insert(transaction, user, original, nsfw) : Unis.just(earlier.get(0)));
    }

    /** Gives the original. */
    static Uni<Post> remove(SqlTransaction transaction, Caller.User user, Post original) {
        return Sql.list(transaction.sql(), OWN, PostRows::read, user.id(), original.id())
                .chain(own -> PostDeleter.remove(transaction, own))
                .chain(() -> PostStore.get(transaction.sql(), original.id()));
    }

    private static Uni<Post> insert(SqlTransaction transaction, Caller.User user, Post original, boolean nsfw) {
        SqlClient sql = transaction.sql();
        Source app = user.source();
        return PostStore.freshId(sql)
                .call(id -> Sql.update(
                        sql, INSERT, id, original.id(), user.id(), app.clientId(), app.name(), app.link(), nsfw))
                .invoke(id -> InteractionKind.REPOST.note(transaction, original.userId(), original.id(), id))
                .chain(id -> PostStore.get(sql, id))
                .call(repost -> transaction.publish(List.of(new PostEvent.Created(repost))))
                .call(() -> ProfileCounter.POSTS.raise(transaction, List.of(user.id())));
    }
}
