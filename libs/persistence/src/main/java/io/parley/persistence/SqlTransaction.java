package io.parley.persistence;

import io.parley.events.Event;
import io.parley.runtime.PoolDeadlockGuard;
import io.parley.runtime.Unis;
import io.parley.telemetry.Trace;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The equivalent of {@link Transaction} for hot paths, on the reactive PostgreSQL client. It sends begin and commit
 * itself, because the client's own transaction spends a round trip on each.
 */
public final class SqlTransaction {
    private final SqlClient connection;
    private final CommitPipeline commit;
    private final List<OutboxEntry> outbox = new ArrayList<>();

    private SqlTransaction(SqlClient connection) {
        this.connection = connection;
        this.commit = new CommitPipeline(connection);
    }

    public static <T> Uni<T> run(Pool pool, WriteLock lock, Function<SqlTransaction, Uni<T>> work) {
        return run(pool, List.of(lock), work);
    }

    /** The work begins once all the locks are held. */
    public static <T> Uni<T> run(Pool pool, Collection<WriteLock> locks, Function<SqlTransaction, Uni<T>> work) {
        return transact(
                pool,
                transaction ->
                        transaction.begin(Locks.await(transaction.sql(), locks)).chain(() -> work.apply(transaction)));
    }

    /**
     * Sends the work's first statements right behind the one that locks. PostgreSQL runs them in order, so they see what
     * the last holder committed. If the locking fails, the work goes no further.
     */
    static <T> Uni<T> runPipelined(
            Pool pool, Function<SqlClient, Uni<Void>> lock, Function<SqlTransaction, Uni<T>> work) {
        return transact(
                pool,
                transaction -> Uni.combine()
                        .all()
                        .unis(
                                transaction.begin(lock.apply(transaction.sql())),
                                Uni.createFrom().<T>deferred(() -> work.apply(transaction)))
                        .with((begun, result) -> result));
    }

    public SqlClient sql() {
        return connection;
    }

    /** For a statement whose result nobody needs. These run last, in order, and a failure undoes the transaction. */
    public void writeAtCommit(String sql, @Nullable Object... parameters) {
        commit.add(sql, parameters, ignored -> {});
    }

    /** The same for a statement that takes rows. With none, it is not sent. */
    public <T> void writeRowsAtCommit(String sql, Columns<T> columns, List<T> rows) {
        if (!rows.isEmpty()) {
            writeAtCommit(sql, columns.parametersOf(rows));
        }
    }

    /** The events reach Kafka, in this order, if and only if the transaction commits. */
    public Uni<Void> publish(List<? extends Event> events) {
        Trace trace = Trace.current();
        return Unis.done().invoke(() -> addToOutbox(events, trace));
    }

    /** For a transaction that serves several requests. */
    void addToOutbox(List<? extends Event> events, Trace trace) {
        events.forEach(event -> outbox.add(OutboxEntry.of(event, trace)));
    }

    /** The pool runs this to its end even if the caller leaves, so no connection goes back inside a transaction. */
    private static <T> Uni<T> transact(Pool pool, Function<SqlTransaction, Uni<T>> body) {
        return PoolDeadlockGuard.failIfHoldingConnection("a second transaction", pool.withConnection(connection -> {
            SqlTransaction transaction = new SqlTransaction(connection);
            return PoolDeadlockGuard.byTransaction(Uni.createFrom().<T>deferred(() -> body.apply(transaction)))
                    .call(transaction::commit)
                    .onFailure()
                    .call(transaction::rollBack);
        }));
    }

    private Uni<Void> begin(Uni<Void> lock) {
        return Uni.combine()
                .all()
                .unis(connection.query("begin").execute(), lock)
                .discardItems();
    }

    private Uni<Void> commit() {
        return outbox.isEmpty()
                ? commit.send()
                : OutboxRelay.localLeader().map(this::commitAndOffer).orElseGet(this::commitAndNotify);
    }

    private Uni<Void> commitAndNotify() {
        writeRowsAtCommit(OutboxRows.INSERT, OutboxRows.COLUMNS, outbox);
        return commit.send();
    }

    private Uni<Void> commitAndOffer(OutboxRelay relay) {
        List<OutboxRow> rows = new ArrayList<>(outbox.size());
        commit.add(
                OutboxRows.INSERT_WITHOUT_NOTIFY,
                OutboxRows.COLUMNS.parametersOf(outbox),
                returned -> rows.addAll(OutboxRows.inserted(outbox, returned)));
        return commit.send().invoke(() -> relay.offer(rows));
    }

    /** It fails only with the connection, which ends the transaction too. */
    private Uni<?> rollBack() {
        return connection.query("rollback").execute().onFailure().recoverWithNull();
    }
}
