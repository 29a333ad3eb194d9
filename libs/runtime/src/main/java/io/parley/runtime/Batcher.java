package io.parley.runtime;

import io.parley.errors.ErrorCode;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The requests that arrive while a batch is under way share the next. So an idle batcher adds no wait, and no result
 * is older than its request. A batch runs on the context of its first request, and carries that request's id.
 */
public final class Batcher<Q, A> {
    static final int MAX_BATCH = 128;
    static final int MAX_WAITING = 4_096;

    private record Waiting<Q, A>(Q request, @Nullable Long userId, Context context, UniEmitter<? super A> emitter) {
        void complete(A result) {
            context.runOnContext(ignored -> emitter.complete(result));
        }

        void fail(Throwable failure) {
            context.runOnContext(ignored -> emitter.fail(failure));
        }
    }

    private final Function<List<Q>, Uni<List<A>>> processBatch;
    private final Deque<Waiting<Q, A>> waiting = new ArrayDeque<>();
    private final Map<Long, Integer> waitingByUser = new HashMap<>();
    private int permits;
    private boolean scheduled;

    /** One batch at a time. The function gives a result for each request, in order. */
    public Batcher(Function<List<Q>, Uni<List<A>>> processBatch) {
        this(1, processBatch);
    }

    /** So many batches at a time, for work of which a slow one must not hold up the rest. */
    public Batcher(int maxConcurrency, Function<List<Q>, Uni<List<A>>> processBatch) {
        this.permits = maxConcurrency;
        this.processBatch = processBatch;
    }

    public Uni<A> submit(Q request) {
        return await(request, null);
    }

    /** The second half of the queue is only for users who have less than a batch waiting, so no user can fill it. */
    public Uni<A> submitFor(long userId, Q request) {
        return await(request, userId);
    }

    /** Whether a request failed because the queue was full, and so was never part of a batch. */
    public static boolean isFull(Throwable failure) {
        return failure.getCause() instanceof RejectedExecutionException;
    }

    private Uni<A> await(Q request, @Nullable Long userId) {
        return PoolDeadlockGuard.failIfHoldingConnection(
                "a batch",
                Uni.createFrom()
                        .emitter(emitter -> enqueue(new Waiting<>(request, userId, Vertx.currentContext(), emitter))));
    }

    private synchronized void enqueue(Waiting<Q, A> next) {
        if (waiting.size() >= capacityFor(next.userId())) {
            throw ErrorCode.UNAVAILABLE.exception(
                    "Too many requests are waiting. Try again shortly.", new RejectedExecutionException());
        }
        waiting.add(next);
        if (next.userId() != null) {
            waitingByUser.merge(next.userId(), 1, Integer::sum);
        }
        schedule();
    }

    private synchronized int capacityFor(@Nullable Long userId) {
        return waitingByUser.getOrDefault(userId, 0) < MAX_BATCH ? MAX_WAITING : MAX_WAITING / 2;
    }

    private synchronized Waiting<Q, A> dequeue() {
        Waiting<Q, A> first = waiting.remove();
        waitingByUser.computeIfPresent(first.userId(), (user, count) -> count == 1 ? null : count - 1);
        return first;
    }

    /** As a task of its own, so that the requests which the event loop has just read are in it too. */
    private synchronized void schedule() {
        if (!scheduled && permits > 0 && !waiting.isEmpty()) {
            scheduled = true;
            waiting.element().context().runOnContext(ignored -> run(nextBatch()));
        }
    }

    private synchronized List<Waiting<Q, A>> nextBatch() {
        List<Waiting<Q, A>> batch = take(MAX_BATCH);
        scheduled = false;
        permits--;
        schedule();
        return batch;
    }

    private synchronized void releasePermit() {
        permits++;
        schedule();
    }

    private synchronized List<Waiting<Q, A>> take(int atMost) {
        return Stream.generate(this::dequeue)
                .limit(Math.min(waiting.size(), atMost))
                .toList();
    }

    private void run(List<Waiting<Q, A>> batch) {
        if (batch.isEmpty()) {
            releasePermit(); // An outage in another batch has failed them.
            return;
        }
        Uni.createFrom()
                .deferred(() ->
                        processBatch.apply(batch.stream().map(Waiting::request).toList()))
                .invoke(results -> complete(batch, results))
                .subscribe()
                .with(results -> releasePermit(), failure -> failed(batch, failure));
    }

    private void complete(List<Waiting<Q, A>> batch, List<A> results) {
        for (int i = 0; i < batch.size(); i++) {
            batch.get(i).complete(results.get(i));
        }
    }

    private void failed(List<Waiting<Q, A>> batch, Throwable failure) {
        batch.forEach(each -> each.fail(failure));
        if (Failures.isOutage(failure)) {
            // They have waited once already, and would each wait as long again.
            take(MAX_WAITING).forEach(each -> each.fail(failure));
        }
        releasePermit();
    }
}
