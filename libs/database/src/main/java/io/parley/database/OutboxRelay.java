package io.parley.database;

import io.parley.service.Unis;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.mutiny.pgclient.PgConnection;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Publishes the outbox. Every replica runs one, and the one that holds the relay's lock does the work, woken by each
 * commit. The lock belongs to a connection, so it passes on when its holder dies, or freezes for ten seconds.
 */
@Singleton
final class OutboxRelay {
    private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
    private static final Duration HEARTBEAT = Duration.ofSeconds(1);

    /** Under load it lets events gather, since a request costs Kafka and its readers far more than an event does. */
    private static final Duration GATHERING = Duration.ofMillis(15);

    private static final int BUSY_BATCH = 12;
    private static final Duration DELETION_DELAY = Duration.ofMillis(100);

    /** Every round would step over the deleted rows, and autovacuum comes only once a minute. */
    private static final int ROWS_BETWEEN_VACUUMS = 10_000;

    /**
     * A lost deletion only repeats an event, so the relay need not wait for the disk. Its plans are made while the outbox
     * is empty, and would read the whole table, or be made anew for every round.
     */
    private static final String PREPARE_SESSION =
            """
            set synchronous_commit = off; set idle_session_timeout = '10s'; set application_name = 'relay of pid %d';
            set enable_seqscan = off; set plan_cache_mode = force_generic_plan;
            listen outbox""".formatted(ProcessHandle.current().pid());

    /** A term is the moment of election, which unlike a counter still rises after a restore. */
    private static final String STAND_FOR_ELECTION =
            "select (extract(epoch from clock_timestamp()) * 1000000)::bigint where pg_try_advisory_lock($1)";

    private final Vertx vertx;
    private final Pool pool;
    private final OutboxPublisher publisher;

    // All of these are touched on this context only.
    private final Context context;
    private @Nullable SqlConnection connection;
    private Optional<Long> term = Optional.empty();
    private List<Long> published = List.of();
    private int unvacuumed;
    private boolean working;
    private boolean wanted;
    private long heartbeat;
    private long deletion = -1;

    OutboxRelay(Vertx vertx, Pool pool, OutboxPublisher publisher) {
        this.vertx = vertx;
        this.pool = pool;
        this.publisher = publisher;
        this.context = vertx.getOrCreateContext();
    }

    void start(@Observes StartupEvent started) {
        heartbeat = vertx.setPeriodic(1, HEARTBEAT.toMillis(), tick -> wake());
    }

    void stop(@Observes ShutdownEvent stopping) {
        vertx.cancelTimer(heartbeat);
    }

    private void wake() {
        context.runOnContext(ignored -> {
            wanted = true;
            work();
        });
    }

    private void work() {
        if (working || !wanted) {
            return;
        }
        working = true;
        wanted = false;
        connect()
                .chain(sql -> lead(sql).chain(won -> won.isPresent() ? publish(sql, won.get()) : Unis.just(published)))
                .emitOn(Unis.on(context))
                .subscribe()
                .with(this::finished, this::failed);
    }

    private Uni<SqlConnection> connect() {
        if (connection != null) {
            return Unis.just(connection);
        }
        return pool.getConnection()
                .emitOn(Unis.on(context))
                .invoke(this::adopt)
                .call(opened -> opened.query(PREPARE_SESSION).execute());
    }

    private void adopt(SqlConnection opened) {
        connection = opened;
        PgConnection.cast(opened).notificationHandler(commit -> wake());
    }

    private Uni<Optional<Long>> lead(SqlConnection sql) {
        if (term.isPresent()) {
            return Unis.just(term);
        }
        return Sql.list(sql, STAND_FOR_ELECTION, row -> row.getLong(0), Turn.RELAY.lockId())
                .emitOn(Unis.on(context))
                .map(won -> term = won.stream().findFirst());
    }

    private Uni<List<Long>> publish(SqlConnection sql, long wonTerm) {
        if (unvacuumed < ROWS_BETWEEN_VACUUMS) {
            return publisher.publishAfter(published, sql, wonTerm);
        }
        unvacuumed = 0;
        return sql.query("vacuum (skip_locked) outbox")
                .execute()
                .chain(() -> publisher.publishAfter(published, sql, wonTerm));
    }

    private void finished(List<Long> batch) {
        published = batch;
        unvacuumed += batch.size();
        if (batch.size() == OutboxPublisher.BATCH) {
            goOn(true);
        } else if (batch.size() >= BUSY_BATCH) {
            vertx.setTimer(GATHERING.toMillis(), gathered -> goOn(true));
        } else {
            deleteSoon(batch);
            goOn(wanted);
        }
    }

    /** The next round deletes a batch. Just now it would take the processor from the batch's own delivery. */
    private void deleteSoon(List<Long> batch) {
        vertx.cancelTimer(deletion);
        if (!batch.isEmpty()) {
            deletion = vertx.setTimer(DELETION_DELAY.toMillis(), due -> wake());
        }
    }

    private void goOn(boolean more) {
        working = false;
        wanted = more;
        work();
    }

    /** Starts afresh at the next heartbeat. */
    private void failed(Throwable failure) {
        LOG.warnf("The outbox relay will try again: %s", failure.getMessage());
        SqlConnection broken = connection;
        connection = null;
        term = Optional.empty();
        published = List.of();
        working = false;
        if (broken != null) {
            // Ending the session frees the lock, and keeps its settings out of the pool.
            broken.query("select pg_terminate_backend(pg_backend_pid())")
                    .execute()
                    .onFailure()
                    .recoverWithNull()
                    .eventually(broken::close)
                    .subscribe()
                    .with(closed -> {}, alreadyClosed -> {});
        }
    }
}
