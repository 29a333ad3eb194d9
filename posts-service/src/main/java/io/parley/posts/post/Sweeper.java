package io.parley.posts.post;

import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.personal.Purge;
import io.parley.posts.PostTransactions;
import io.parley.posts.reaction.Stars;
import io.parley.runtime.Unis;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import org.jboss.logging.Logger;

/** Removes the reposts and stars of deleted posts, a batch at a time, since nothing limits how many a post has. */
@Singleton
class Sweeper {
    private static final Logger LOG = Logger.getLogger(Sweeper.class);
    private static final String REPOSTS = PostStore.where("repost_of = $1 limit " + Purge.BATCH);

    private static final String FINISH = """
            delete from unswept where post_id = $1
              and not exists (select from post where repost_of = $1) and not exists (select from star where post_id = $1)""";

    private final Pool pool;
    private final PostTransactions writes;

    Sweeper(Pool pool, PostTransactions writes) {
        this.pool = pool;
        this.writes = writes;
    }

    static Uni<Void> sweep(SqlTransaction transaction, long postId) {
        return Sql.list(transaction.sql(), REPOSTS, PostRows::read, postId)
                .chain(reposts -> PostDeleter.remove(transaction, reposts))
                .chain(() -> Stars.removeBatch(transaction, "post_id = $1", postId))
                .chain(() -> Sql.update(transaction.sql(), FINISH, postId));
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> sweepAll() {
        return Multi.createBy()
                .repeating()
                .uni(this::sweepNext)
                .until(List::isEmpty)
                .onItem()
                .ignoreAsUni()
                .plug(Unis.logAndContinue(LOG, "Could not remove deleted posts' reposts and stars"));
    }

    private Uni<List<Long>> sweepNext() {
        return Sql.list(pool, "select post_id from unswept limit 1", row -> row.getLong(0))
                .call(next -> Unis.inOrder(next, id -> writes.underLock(transaction -> sweep(transaction, id))));
    }
}
