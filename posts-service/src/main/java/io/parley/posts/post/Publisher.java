package io.parley.posts.post;

import io.parley.access.Caller;
import io.parley.access.Source;
import io.parley.api.post.Post;
import io.parley.api.post.Timeline;
import io.parley.api.user.Relations;
import io.parley.content.Composed;
import io.parley.content.Composer;
import io.parley.content.Content;
import io.parley.content.Medium;
import io.parley.database.IdempotencyKey;
import io.parley.database.Sql;
import io.parley.database.SqlTransaction;
import io.parley.directory.Directory;
import io.parley.errors.ApiException;
import io.parley.events.PostEvent;
import io.parley.posts.Writes;
import io.parley.posts.interaction.Action;
import io.parley.posts.tally.Tally;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Makes posts. One writes a row for each mention and hashtag, and none for any follower. */
@Singleton
class Publisher {
    private static final String BY_KEY =
            "select id, request_digest from post where user_id = $1 and idempotency_key = $2";

    private static final String INSERT = """
            with parent as (update post set num_replies = num_replies + 1 where id = $6)
            insert into post (id, user_id, client_id, client_name, client_link, reply_to, thread_id, machine_only,
                              idempotency_key, request_digest)
            values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)""";

    private static final String PLACE = """
            with mentions as (insert into mention select user_id, $1 from unnest($2::bigint[]) as user_id),
                 hashtags as (insert into hashtag select distinct name, $1::bigint from unnest($3::text[]) as name)
            update post set directed_to = nullif($4::bigint[], '{}') where id = $1""";

    /** It is a repeat if its idempotency key had made the post already. */
    record Published(Post post, boolean isRepeat) {}

    private record Submission(
            Caller.User author,
            Relations relations,
            PostRequest request,
            Composed composed,
            Optional<IdempotencyKey> key) {}

    private final Composer composer;
    private final Directory directory;
    private final Writes writes;

    Publisher(Composer composer, Directory directory, Writes writes) {
        this.composer = composer;
        this.directory = directory;
        this.writes = writes;
    }

    Uni<Published> publish(Caller.User author, PostRequest request, Optional<IdempotencyKey> key) {
        // A block stops the very next reply, so it is not taken from the cache.
        Uni<Relations> relations = request.replyTo() == null
                ? Unis.just(Relations.none(author.id()))
                : directory.currentRelationsOf(author.id());
        return Unis.both(
                        composer.composeRetriable(author, Medium.POST, request, key.isPresent()),
                        relations,
                        (content, known) -> new Submission(author, known, request, content, key))
                .chain(ready -> writes.inTurn(transaction -> storeOnce(transaction, ready)));
    }

    private static Uni<Published> storeOnce(SqlTransaction transaction, Submission submission) {
        SqlClient sql = transaction.sql();
        return submission
                .key()
                .map(key -> madeWith(sql, key))
                .orElseGet(() -> Unis.just(List.of()))
                .chain(earlier -> earlier.isEmpty()
                        ? storeNew(transaction, submission)
                        : PostStore.get(sql, earlier.get(0)).map(post -> new Published(post, true)));
    }

    private static Uni<Published> storeNew(SqlTransaction transaction, Submission submission) {
        Content content = submission.composed().orThrow();

        return parentOf(transaction.sql(), submission)
                .chain(parent -> store(transaction, submission, content, parent))
                .map(post -> new Published(post, false));
    }

    private static Uni<List<Long>> madeWith(SqlClient sql, IdempotencyKey key) {
        return Sql.list(
                sql,
                BY_KEY,
                row -> {
                    key.requireSameRequestAs(row.getString("request_digest"));
                    return row.getLong("id");
                },
                key.userId(),
                key.key());
    }

    private static Uni<Optional<Post>> parentOf(SqlClient sql, Submission submission) {
        Long replyTo = submission.request().replyTo();
        if (replyTo == null) {
            return Unis.just(Optional.empty());
        }
        return PostStore.byIds(sql, List.of(replyTo))
                .map(found -> found.stream()
                        .findFirst()
                        .orElseThrow(() -> ApiException.invalid("reply_to", "must be a post"))
                        .original())
                .invoke(parent -> PostRules.requireReachable(parent, submission.relations()))
                .map(Optional::of);
    }

    private static Uni<Post> store(
            SqlTransaction transaction, Submission submission, Content content, Optional<Post> parent) {
        SqlClient sql = transaction.sql();
        boolean nsfw = Boolean.TRUE.equals(submission.request().isNsfw());
        return PostStore.freshId(sql)
                .call(id -> insert(sql, id, submission, content, parent))
                .call(id -> new Revision(content.render(Medium.POST, id), nsfw).save(sql, id, 0, parent.isPresent()))
                .chain(id -> PostStore.get(sql, id))
                .call(post -> place(sql, post))
                .call(post -> parent.map(
                                answered -> Action.REPLY.note(sql, answered.userId(), answered.id(), post.id()))
                        .orElseGet(Unis::done))
                .call(post -> transaction.publish(List.of(new PostEvent.Created(post))))
                .call(post -> Tally.POSTS.raise(transaction, List.of(post.userId())));
    }

    private static Uni<Void> insert(
            SqlClient sql, long id, Submission submission, Content content, Optional<Post> parent) {
        Source app = submission.author().source();
        return Sql.update(
                sql,
                INSERT,
                id,
                submission.author().id(),
                app.clientId(),
                app.name(),
                app.link(),
                parent.map(Post::id).orElse(null),
                parent.map(Post::threadId).orElse(id),
                content instanceof Content.ForMachines,
                submission.key().map(IdempotencyKey::key).orElse(null),
                submission.key().map(IdempotencyKey::requestDigest).orElse(null));
    }

    private static Uni<Void> place(SqlClient sql, Post post) {
        String[] tags = post.hashtags().stream()
                .map(tag -> Timeline.ofTag(tag).subject())
                .toArray(String[]::new);
        return tags.length == 0 && post.mentionedIds().isEmpty()
                ? Unis.done()
                : Sql.update(sql, PLACE, post.id(), Sql.ids(post.mentionedIds()), tags, Sql.ids(post.directedTo()));
    }
}
