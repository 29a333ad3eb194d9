package io.parley.posts.post;

import static java.util.stream.Collectors.toSet;

import io.parley.access.Caller;
import io.parley.api.post.Post;
import io.parley.api.user.Relations;
import io.parley.clients.users.UserLookups;
import io.parley.content.ContentKind;
import io.parley.content.ContentParser;
import io.parley.persistence.Decision;
import io.parley.persistence.GroupCommit;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.IdempotencyResults;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.posts.PostTransactions;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes posts. Those that arrive while one transaction runs share the next: read what decides them, decide, write. */
@Singleton
class Publisher {
    /** The inner select hides the count from the planner, which would otherwise plan anew for each. */
    private static final String FRESH_IDS =
            "select nextval('post_id'), clock_timestamp() from generate_series(1, (select $1::int)) order by 1";

    private static final String BY_KEYS = """
            select keyed.idempotency_key, keyed.request_digest, found.*
            from (%s) found join post keyed on keyed.id = found.id""".formatted(PostRows.of("""
            select id, id as position from unnest($1::bigint[], $2::text[]) as asked (author, key)
            join post on user_id = author and idempotency_key = key"""));

    /** It is a repeat if its idempotency key had made the post already. */
    record Published(Post post, boolean isRepeat) {}

    private final ContentParser parser;
    private final UserLookups lookups;
    private final GroupCommit<Submission, Published> commits;

    Publisher(ContentParser parser, UserLookups lookups, Pool pool) {
        this.parser = parser;
        this.lookups = lookups;
        this.commits = new GroupCommit<>(pool, any -> PostTransactions.LOCK, Publisher::storeAll);
    }

    Uni<Published> publish(Caller.User author, PostRequest request, Optional<IdempotencyKey> key) {
        // A block stops the very next reply, so it is not taken from the cache.
        Uni<Relations> relations = request.replyTo() == null
                ? Unis.just(Relations.none(author.id()))
                : lookups.currentRelationsOf(author.id());
        return Unis.both(
                        ContentParser.retriable(parser.parse(author, ContentKind.POST, request), key.isPresent()),
                        relations,
                        (content, known) -> new Submission(author, known, request, content, key))
                .chain(submission -> commits.submit(author.id(), submission));
    }

    private static Uni<List<Decision<Published>>> storeAll(SqlTransaction transaction, List<Submission> submissions) {
        SqlClient sql = transaction.sql();
        Uni<IdempotencyResults<Post>> earlier = IdempotencyResults.load(
                sql, BY_KEYS, PostRows::read, submissions.stream().map(Submission::key));
        return Uni.combine()
                .all()
                .unis(parentsOf(sql, submissions), earlier, freshIds(sql, submissions.size()))
                .with(PostBatch::new)
                .chain(batch -> {
                    List<Decision<Published>> decisions = Decision.each(submissions, batch::add);
                    return NewPosts.write(transaction, batch.added()).replaceWith(decisions);
                });
    }

    private static Uni<List<Post>> parentsOf(SqlClient sql, List<Submission> submissions) {
        Set<Long> ids = submissions.stream()
                .flatMap(submission -> Stream.ofNullable(submission.request().replyTo()))
                .collect(toSet());
        return ids.isEmpty() ? Unis.just(List.of()) : PostStore.byIds(sql, ids);
    }

    private static Uni<List<PostBatch.FreshId>> freshIds(SqlClient sql, int count) {
        return Sql.list(
                sql,
                FRESH_IDS,
                row -> new PostBatch.FreshId(row.getLong(0), Sql.timeIn(row, "clock_timestamp")),
                count);
    }
}
