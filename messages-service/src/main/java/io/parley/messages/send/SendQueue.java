package io.parley.messages.send;

import io.parley.database.DatabaseFailures;
import io.parley.service.Batcher;
import io.parley.service.Unis;
import io.parley.telemetry.Trace;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/** Group commit: the sends that arrive while one transaction runs share the next. */
@Singleton
class SendQueue {
    private record Traced(Send send, Trace trace) {}

    private final SendStore store;
    private final Batcher<Traced, Verdict> batcher = new Batcher<>(this::storeAll);

    SendQueue(SendStore store) {
        this.store = store;
    }

    Uni<Verdict> submit(Send send) {
        return batcher.ask(new Traced(send, Trace.current()));
    }

    private Uni<List<Verdict>> storeAll(List<Traced> batch) {
        return store.store(
                        batch.stream().map(Traced::send).toList(),
                        batch.stream().map(Traced::trace).toList())
                .onFailure(SpoiledBatch.class)
                .recoverWithUni(spoiled ->
                        batch.size() == 1 ? Unis.just(List.of(new Verdict.Refused(spoiled))) : storeEachAlone(batch))
                .onFailure()
                .transform(DatabaseFailures::explain);
    }

    /** So that only the send at fault fails. */
    private Uni<List<Verdict>> storeEachAlone(List<Traced> batch) {
        List<Verdict> verdicts = new ArrayList<>();
        return Unis.inOrder(batch, one -> storeAll(List.of(one)).invoke(verdicts::addAll))
                .replaceWith(verdicts);
    }
}
