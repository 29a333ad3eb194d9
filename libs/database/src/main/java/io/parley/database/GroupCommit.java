package io.parley.database;

import io.parley.service.Batcher;
import io.parley.service.Unis;
import io.parley.telemetry.Trace;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The requests that arrive while one transaction runs share the next. Each is answered once that has committed. */
public final class GroupCommit<Q, A> {
    /** One transaction's work. If it fails, it runs again for each request alone, so it has no other effects. */
    @FunctionalInterface
    public interface Work<Q, A> {
        /**
         * Gives a decision for each request, in order. It is called before the locks are held, and its statements run
         * after, so it begins with reads and looks at the clock only once they are answered. It takes two round trips in
         * all if it reads side by side, and leaves its writes to {@link SqlTransaction#writeAtCommit}.
         */
        Uni<List<Decision<A>>> decide(SqlTransaction transaction, List<Q> requests);
    }

    private record Traced<Q>(Q request, Trace trace) {}

    private final Pool pool;
    private final Function<Q, Turn> lockOf;
    private final Work<Q, A> work;
    private final Batcher<Traced<Q>, Decision<A>> batcher = new Batcher<>(this::commit);

    /** A transaction holds the locks of all its requests. */
    public GroupCommit(Pool pool, Function<Q, Turn> lockOf, Work<Q, A> work) {
        this.pool = pool;
        this.lockOf = lockOf;
        this.work = work;
    }

    /** Fails with the reason if the request is refused, and with a 503 if the database is out of reach. */
    public Uni<A> submit(long userId, Q request) {
        return batcher.askFor(userId, new Traced<>(request, Trace.current())).map(Decision::answerOrThrow);
    }

    private Uni<List<Decision<A>>> commit(List<Traced<Q>> batch) {
        List<Q> requests = batch.stream().map(Traced::request).toList();
        return SqlTransaction.run(
                        pool,
                        requests.stream().map(lockOf).toList(),
                        transaction -> Uni.createFrom()
                                .deferred(() -> work.decide(transaction, requests))
                                .call(decisions -> transaction.publishTraced(eventsOf(batch, decisions)))
                                // Inside the transaction, because a commit that fails may yet have happened.
                                .onFailure(failure -> !DatabaseFailures.isAnyOutage(failure))
                                .transform(SpoiledBatch::new))
                .onFailure(SpoiledBatch.class)
                .recoverWithUni(spoiled ->
                        batch.size() == 1 ? Unis.just(List.of(new Decision.Refused<>(spoiled))) : commitEach(batch))
                .onFailure()
                .transform(DatabaseFailures::explain);
    }

    /** So that only the request at fault fails. */
    private Uni<List<Decision<A>>> commitEach(List<Traced<Q>> batch) {
        List<Decision<A>> decisions = new ArrayList<>();
        return Unis.inOrder(batch, one -> commit(List.of(one)).invoke(decisions::addAll))
                .replaceWith(decisions);
    }

    private List<TracedEvent> eventsOf(List<Traced<Q>> batch, List<Decision<A>> decisions) {
        List<TracedEvent> events = new ArrayList<>(batch.size());
        for (int i = 0; i < batch.size(); i++) {
            Trace trace = batch.get(i).trace();
            if (decisions.get(i) instanceof Decision.Accepted<A> accepted) {
                accepted.events().forEach(event -> events.add(new TracedEvent(event, trace)));
            }
        }
        return events;
    }

    private static final class SpoiledBatch extends RuntimeException {
        private static final long serialVersionUID = 1;

        SpoiledBatch(Throwable cause) {
            super("A batch could not be stored", cause);
        }
    }
}
