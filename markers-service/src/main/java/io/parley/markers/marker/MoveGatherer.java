package io.parley.markers.marker;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Vertx;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Lets different users' moves gather, so that they share a transaction. A message makes several readers move their
 * markers, one just after another, and none of them waits for the answer. A lone client is held back at most once.
 */
@Singleton
final class MoveGatherer {
    static final Duration INTERVAL = Duration.ofMillis(60);
    static final int ENOUGH = 16;

    private record Move(long userId, UniEmitter<? super Void> mover) {}

    private final Consumer<Runnable> afterInterval;
    private final List<Move> waiting = new ArrayList<>();
    private boolean gathering;
    private long firstUserId;

    @Inject
    MoveGatherer(Vertx vertx) {
        this(step -> vertx.setTimer(INTERVAL.toMillis(), due -> step.run()));
    }

    MoveGatherer(Consumer<Runnable> afterInterval) {
        this.afterInterval = afterInterval;
    }

    /** Ends when the user's move may go ahead, on any thread. */
    Uni<Void> await(long userId) {
        return Uni.createFrom().emitter(mover -> add(new Move(userId, mover)));
    }

    private synchronized void add(Move move) {
        waiting.add(move);
        if (!gathering) {
            gather();
        } else if (move.userId() == firstUserId || waiting.size() >= ENOUGH) {
            release();
        }
    }

    private synchronized void gather() {
        gathering = !waiting.isEmpty();
        if (gathering) {
            firstUserId = waiting.get(0).userId();
            afterInterval.accept(this::gather);
            release();
        }
    }

    private void release() {
        List<Move> ready = List.copyOf(waiting);
        waiting.clear();
        ready.forEach(move -> move.mover().complete(null));
    }
}
