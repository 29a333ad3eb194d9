package io.parley.persistence;

import io.parley.runtime.Unis;
import io.quarkus.arc.properties.UnlessBuildProperty;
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
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Publishes the outbox. Every replica runs one, and the one that holds the relay's lock does the work. Its own process
 * hands it committed rows, and any other commit wakes it by a notification. The lock belongs to a connection, so it
 * passes on when its holder dies, or freezes for ten seconds.
 */
@Singleton
@UnlessBuildProperty(name = "parley.outbox.relay", stringValue = "false", enableIfMissing = true)
final class OutboxRelay {
    private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
    private static final Duration HEARTBEAT = Duration.ofSeconds(1);

    private static final Duration DELETION_DELAY = Duration.ofMillis(100);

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

    /** Static, as transactions are begun without a bean. A process has one database, and so one relay. */
    private static final AtomicReference<@Nullable OutboxRelay> LEADING = new AtomicReference<>();

    private final Vertx vertx;
    private final Pool pool;
    private final OutboxPublisher publisher;

    /** After so many events it lets more gather, since a request costs Kafka and its readers far more than an event does. */
    private final int busyBatch;

    private final Duration gathering;

    // All of these are touched on this context only.
    private final Context context;
    private @Nullable SqlConnection connection;
    private @Nullable RelayTerm term;
    private boolean working;
    private long heartbeat;
    private long deletion = -1;

    OutboxRelay(
            Vertx vertx,
            Pool pool,
            OutboxPublisher publisher,
            @ConfigProperty(name = "parley.outbox.busy-batch", defaultValue = "12") int busyBatch,
            @ConfigProperty(name = "parley.outbox.gathering", defaultValue = "15ms") Duration gathering) {
        this.busyBatch = busyBatch;
        this.gathering = gathering;
        this.vertx = vertx;
        this.pool = pool;
        this.publisher = publisher;
        this.context = vertx.getOrCreateContext();
    }

    /** If it loses the lead before the rows come, the next leader finds them at its heartbeat. */
    static Optional<OutboxRelay> leadingHere() {
        return Optional.ofNullable(LEADING.get());
    }

    void start(@Observes StartupEvent started) {
        heartbeat = vertx.setPeriodic(1, HEARTBEAT.toMillis(), tick -> beat());
    }

    void stop(@Observes ShutdownEvent stopping) {
        vertx.cancelTimer(heartbeat);
    }

    /** For rows that have been committed without a notification. */
    void offer(List<OutboxRow> rows) {
        tell(cursor -> cursor.offer(rows));
    }

    /** It also finds rows whose commit was never confirmed, and keeps the session from its idle timeout. */
    private void beat() {
        tell(cursor -> {
            cursor.allowWriterCheck();
            cursor.requestRead();
        });
    }

    private void wake() {
        tell(OutboxCursor::requestRead);
    }

    private void tell(Consumer<OutboxCursor> news) {
        context.runOnContext(ignored -> {
            if (term != null) {
                news.accept(term.cursor());
                work();
            } else if (!working) {
                begin(connect().chain(this::standForElection), ended -> goOn());
            }
        });
    }

    private void work() {
        if (term != null && !working) {
            term.nextRound().ifPresent(round -> begin(round, this::finished));
        }
    }

    /** A step that succeeds does so on the relay's context. */
    private <T> void begin(Uni<T> step, Consumer<T> then) {
        working = true;
        step.subscribe().with(then, failure -> context.runOnContext(ignored -> failed(failure)));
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
        // The lock goes with the session, perhaps in the middle of a long round. The next leader must then be notified.
        opened.closeHandler(() -> context.runOnContext(ignored -> {
            if (opened.equals(connection)) {
                LEADING.set(null);
            }
        }));
    }

    private Uni<?> standForElection(SqlConnection sql) {
        return Sql.list(sql, STAND_FOR_ELECTION, row -> row.getLong(0), WriteLock.RELAY.lockId())
                .emitOn(Unis.on(context))
                .invoke(won -> won.forEach(number -> lead(new RelayTerm(number, sql, publisher, context))));
    }

    private void lead(RelayTerm won) {
        term = won;
        LEADING.set(this);
    }

    private void finished(int published) {
        deleteSoon(published);
        if (published >= busyBatch && published < RelayTerm.BATCH) {
            vertx.setTimer(gathering.toMillis(), gathered -> goOn());
        } else {
            goOn();
        }
    }

    /** The next read deletes what is published. Just now it would take the processor from those rows' own delivery. */
    private void deleteSoon(int published) {
        vertx.cancelTimer(deletion);
        if (published > 0) {
            deletion = vertx.setTimer(DELETION_DELAY.toMillis(), due -> wake());
        }
    }

    private void goOn() {
        working = false;
        work();
    }

    /** Starts afresh at the next heartbeat. */
    private void failed(Throwable failure) {
        LOG.warnf("The outbox relay will try again: %s", failure.getMessage());
        SqlConnection broken = connection;
        connection = null;
        term = null;
        LEADING.set(null);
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
