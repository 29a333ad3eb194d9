package io.parley.posts.post;

import static java.time.ZoneOffset.UTC;
import static java.util.stream.Collectors.joining;

import io.parley.api.post.Post;
import io.parley.content.Rendered;
import io.parley.persistence.Columns;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.posts.counter.ProfileCounter;
import io.parley.posts.interaction.InteractionKind;
import io.parley.posts.post.PostBatch.Added;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes a batch's posts: a row for each mention and hashtag, and none for any follower. */
final class NewPosts {
    private record Mentioned(long userId, long postId) {}

    private static final Columns<Added> POST = new Columns<Added>()
            .bigint("id", it -> it.post().id())
            .bigint("user_id", it -> it.post().userId())
            .time("created_at", it -> it.post().createdAt().atOffset(UTC))
            .text("client_id", it -> it.post().source().clientId())
            .text("client_name", it -> it.post().source().name())
            .text("client_link", it -> it.post().source().link())
            .bigint("reply_to", it -> it.post().replyTo())
            .bigint("thread_id", it -> it.post().threadId())
            .bool("machine_only", it -> it.post().machineOnly())
            .text("directed_to", it -> commaSeparated(it.post().directedTo()))
            .tsvector(
                    "search",
                    it -> Revision.of(it.post())
                            .searchTerms(it.post().id(), it.parent().isPresent()))
            .idempotencyKey(Added::key)
            .text("text", it -> it.post().text())
            .text("html", it -> it.post().html())
            .text("entities", it -> Rendered.column(it.post().entities()))
            .text("annotations", it -> Rendered.column(it.post().annotations()))
            .bool("is_nsfw", it -> it.post().isNsfw());
    private static final Columns<Mentioned> MENTION =
            new Columns<Mentioned>().bigint("user_id", Mentioned::userId).bigint("post_id", Mentioned::postId);

    private static final String INSERT = """
            with fresh as (select * from %s),
            contents as (
                insert into content (post_id, revision, text, html, entities, annotations, is_nsfw)
                select id, 0, text, html, entities, annotations, is_nsfw from fresh)
            insert into post (id, user_id, created_at, client_id, client_name, client_link, reply_to, thread_id,
                machine_only, directed_to, search, idempotency_key, request_digest)
            select id, user_id, created_at, client_id, client_name, client_link, reply_to, thread_id,
                machine_only, string_to_array(nullif(directed_to, ''), ',')::bigint[], search, idempotency_key,
                request_digest
            from fresh""".formatted(POST.rows());
    private static final String COUNT_REPLIES =
            "update post set num_replies = num_replies + cardinality(array_positions($1::bigint[], id)) where id = any($1)";
    private static final String INSERT_MENTIONS = MENTION.insertInto("mention");
    private static final String INSERT_HASHTAGS = HashtagRow.COLUMNS.insertInto("hashtag");

    private NewPosts() {}

    static Uni<Void> write(SqlTransaction transaction, List<Added> batch) {
        if (batch.isEmpty()) {
            return Unis.done();
        }
        List<Post> posts = batch.stream().map(Added::post).toList();
        transaction.writeAtCommit(INSERT, POST.parametersOf(batch));
        transaction.writeRowsAtCommit(
                INSERT_MENTIONS,
                MENTION,
                posts.stream().flatMap(NewPosts::mentionsIn).toList());
        transaction.writeRowsAtCommit(
                INSERT_HASHTAGS,
                HashtagRow.COLUMNS,
                posts.stream()
                        .flatMap(post -> HashtagRow.of(post.id(), post.entities()))
                        .toList());
        countReplies(transaction, batch);
        return ProfileCounter.POSTS.raise(
                transaction, posts.stream().map(Post::userId).toList());
    }

    private static void countReplies(SqlTransaction transaction, List<Added> batch) {
        List<InteractionKind.Act> replies = batch.stream()
                .flatMap(it -> it.parent().stream()
                        .map(parent -> new InteractionKind.Act(
                                parent.userId(), parent.id(), it.post().id())))
                .toList();
        if (!replies.isEmpty()) {
            transaction.writeAtCommit(
                    COUNT_REPLIES,
                    Sql.ids(replies.stream().map(InteractionKind.Act::objectId).toList()));
            InteractionKind.REPLY.note(transaction, replies);
        }
    }

    private static Stream<Mentioned> mentionsIn(Post post) {
        return post.mentionedIds().stream().map(userId -> new Mentioned(userId, post.id()));
    }

    private static String commaSeparated(Set<Long> ids) {
        return ids.stream().map(String::valueOf).collect(joining(","));
    }
}
