package io.parley.search.index;

import io.parley.persistence.Sql;
import io.parley.runtime.Unis;
import io.parley.search.TextAnalyzer;
import io.parley.search.index.IndexProgress.Lease;
import io.parley.search.index.OutdatedRows.Rewrite;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.jboss.logging.Logger;

/**
 * Gives every row a document of this replica's format and language, newest first and a batch at a time. One replica does
 * it, and its progress is in the database. It is created at startup, so that an unknown language stops the service.
 */
@Startup
@Singleton
public final class Reindexer {
    private static final Logger LOG = Logger.getLogger(Reindexer.class);
    private static final int ROWS_PER_BATCH = 200;
    private static final int IDS_PER_BATCH = 10_000;
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(10);

    private final Vertx vertx;
    private final Pool pool;
    private final SearchTable table;
    private final IndexProgress progress;
    private final OutdatedRows rows;

    public Reindexer(Vertx vertx, Pool pool, SearchTable table) {
        String version = TextAnalyzer.configured().version();
        this.vertx = vertx;
        this.pool = pool;
        this.table = table;
        this.progress = new IndexProgress(pool, table.layout().name(), version);
        this.rows = new OutdatedRows(pool, table.layout(), version);
    }

    @Scheduled(every = "${parley.search.reindex-interval:5s}", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> run() {
        return Multi.createBy()
                .repeating()
                .uni(this::stepAndPause)
                .whilst(hasMore -> hasMore)
                .onItem()
                .ignoreAsUni()
                .plug(Unis.logAndContinue(LOG, "Could not update the search index"));
    }

    /** Does one batch, and gives whether this replica may have more to do. */
    public Uni<Boolean> step() {
        return progress.lease().chain(lease -> lease.map(this::stepWith).orElseGet(() -> Unis.just(false)));
    }

    /** It rests as long as it worked, which leaves at least half of the time to requests. */
    private Uni<Boolean> stepAndPause() {
        long start = System.nanoTime();
        return step().call(() -> Unis.after(SHORTEST_PAUSE.plusNanos(System.nanoTime() - start)));
    }

    private Uni<Boolean> stepWith(Lease lease) {
        if (!lease.isSameVersion()) {
            LOG.infof(
                    "Indexing the table %s for search, in the background",
                    table.layout().name());
            return progress.startVersion().replaceWith(true);
        }
        boolean isPending = lease.pendingUpTo() > 0;
        return (isPending ? reindexBatch(lease) : Unis.done())
                .chain(this::mergeNewEntries)
                .replaceWith(isPending);
    }

    /** A batch from which a row was skipped is read again, and then holds only that row. */
    private Uni<Void> reindexBatch(Lease lease) {
        long after = lease.pendingUpTo() - IDS_PER_BATCH;
        return rows.read(after, lease.pendingUpTo(), ROWS_PER_BATCH).chain(batch -> {
            long pendingUpTo = batch.size() < ROWS_PER_BATCH
                    ? after
                    : batch.get(ROWS_PER_BATCH - 1).getLong("id") - 1;
            return rewrite(batch).chain(isWhole -> isWhole ? progress.advance(lease, pendingUpTo) : Unis.done());
        });
    }

    private Uni<Boolean> rewrite(List<Row> batch) {
        if (batch.isEmpty()) {
            return Unis.just(true);
        }
        return table.beforeReindexing(batch)
                .chain(() -> vertx.executeBlocking(() -> analyze(batch), false))
                .chain(rows::write);
    }

    private List<Rewrite> analyze(List<Row> batch) {
        return batch.stream()
                .map(row -> Rewrite.of(row, table.documentOf(row).toTsvector()))
                .toList();
    }

    /** GIN keeps new entries in an unsorted list, which every search reads whole. When it is full, a writer must merge it. */
    private Uni<Void> mergeNewEntries() {
        return Sql.update(
                pool,
                "select gin_clean_pending_list($1::text::regclass)",
                table.layout().name() + "_search");
    }
}
