package io.parley.persistence;

import io.parley.events.Event;
import io.parley.runtime.PoolDeadlockGuard;
import io.parley.runtime.Unis;
import io.parley.telemetry.Trace;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * A Hibernate transaction that holds its {@link WriteLock}. Events are published only here and in
 * {@link SqlTransaction}.
 */
public final class Transaction {
    private Transaction() {}

    /** Whatever the session loaded before its lock may be stale, so it is forgotten. */
    public static <T> Uni<T> run(WriteLock lock, Function<Transaction, Uni<T>> work) {
        return PoolDeadlockGuard.bySession(Panache.withTransaction(() -> Panache.getSession()
                .call(() -> Queries.list(Integer.class, WriteLock.TAKE_BY_HIBERNATE, lock.lockId()))
                .invoke(Mutiny.Session::clear)
                .chain(() -> work.apply(new Transaction()))));
    }

    public Uni<Void> publish(Event event) {
        return publish(List.of(event));
    }

    /** The events reach Kafka, in this order, if and only if the transaction commits. */
    public Uni<Void> publish(List<? extends Event> events) {
        if (events.isEmpty()) {
            return Unis.done();
        }
        Trace trace = Trace.current();
        List<OutboxEntry> entries =
                events.stream().map(event -> OutboxEntry.of(event, trace)).toList();
        return Queries.update(OutboxRows.INSERT_BY_HIBERNATE, OutboxRows.COLUMNS.parametersOf(entries))
                .replaceWithVoid();
    }
}
