package io.parley.posts.personal;

import io.parley.api.user.Relations;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.persistence.personal.PersonalData;
import io.parley.persistence.personal.Purge;
import io.parley.posts.PostTransactions;
import io.parley.posts.follow.Follows;
import io.parley.posts.post.PostDeleter;
import io.parley.posts.post.PostRows;
import io.parley.posts.post.PostStore;
import io.parley.posts.reaction.Stars;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.BiFunction;

@Singleton
final class PostData implements PersonalData {
    private static final String LIVING = "user_id = $1 and not is_deleted";

    /** The tombstones keep their places in threads, and no longer say whose they were. */
    private static final String DISOWN = """
            update post set user_id = %d, idempotency_key = null, request_digest = null
            where id in (select id from post where user_id = $1 and is_deleted limit %d)""".formatted(Relations.NO_USER.userId(), Purge.BATCH);

    private final PostTransactions writes;

    PostData(PostTransactions writes) {
        this.writes = writes;
    }

    /** The tally comes last, since the others change it. */
    @Override
    public List<Purge> purges() {
        return List.of(
                underLock("post where " + LIVING, PostData::removePosts),
                Purge.silently("post where user_id = $1 and is_deleted", DISOWN),
                underLock(
                        "star where user_id = $1",
                        (transaction, user) -> Stars.removeBatch(transaction, "user_id = $1", user)),
                underLock(
                        "follow where user_id = $1",
                        (transaction, user) -> Follows.endBatch(transaction, "user_id = $1", user)),
                underLock(
                        "follow where target_id = $1",
                        (transaction, user) -> Follows.endBatch(transaction, "target_id = $1", user)),
                Purge.deleting("mention", "user_id = $1"),
                Purge.deleting("interaction", "user_id = $1"),
                Purge.deleting("tally", "user_id = $1"));
    }

    @Override
    public WriteLock lockOf(long userId) {
        return WriteLock.WHOLE_DATABASE;
    }

    private Purge underLock(String leftovers, BiFunction<SqlTransaction, Long, Uni<Void>> batch) {
        return new Purge.InCode(leftovers, userId -> writes.underLock(transaction -> batch.apply(transaction, userId)));
    }

    private static Uni<Void> removePosts(SqlTransaction transaction, long userId) {
        return Sql.list(
                        transaction.sql(),
                        PostStore.where(LIVING + " order by id desc limit " + Purge.BATCH),
                        PostRows::read,
                        userId)
                .chain(posts -> PostDeleter.remove(transaction, posts));
    }
}
