package io.parley.runtime;

import io.parley.errors.Problem;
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
 * The questions that arrive while a batch is under way share the next. So an idle batcher adds no wait, and no question
 * is answered from before it was asked. A batch runs on the context of its first question, and carries that request's id.
 */
public final class Batcher<Q, A> {
    static final int MAX_BATCH = 128;
    static final int MAX_WAITING = 4_096;

    private record Waiting<Q, A>(Q question, @Nullable Long userId, Context context, UniEmitter<? super A> asker) {
        void answer(A answer) {
            context.runOnContext(ignored -> asker.complete(answer));
        }

        void fail(Throwable failure) {
            context.runOnContext(ignored -> asker.fail(failure));
        }
    }

    private final Function<List<Q>, Uni<List<A>>> answerAll;
    private final Deque<Waiting<Q, A>> waiting = new ArrayDeque<>();
    private final Map<Long, Integer> waitingByUser = new HashMap<>();
    private int freeLanes;
    private boolean scheduled;

    /** One batch at a time. The function gives an answer for each question, in order. */
    public Batcher(Function<List<Q>, Uni<List<A>>> answerAll) {
        this(1, answerAll);
    }

    /** So many batches at a time, for work of which a slow one must not hold up the rest. */
    public Batcher(int lanes, Function<List<Q>, Uni<List<A>>> answerAll) {
        this.freeLanes = lanes;
        this.answerAll = answerAll;
    }

    public Uni<A> ask(Q question) {
        return await(question, null);
    }

    /** The second half of the queue is only for users who have less than a batch waiting, so no user can fill it. */
    public Uni<A> askFor(long userId, Q question) {
        return await(question, userId);
    }

    /** Whether a question failed for want of room, and so was never part of a batch. */
    public static boolean isFull(Throwable failure) {
        return failure.getCause() instanceof RejectedExecutionException;
    }

    private Uni<A> await(Q question, @Nullable Long userId) {
        return HeldConnection.forbid(
                "a batch",
                Uni.createFrom()
                        .emitter(asker -> enqueue(new Waiting<>(question, userId, Vertx.currentContext(), asker))));
    }

    private synchronized void enqueue(Waiting<Q, A> next) {
        if (waiting.size() >= roomFor(next.userId())) {
            throw Problem.UNAVAILABLE.because(
                    "Too many requests are waiting. Try again shortly.", new RejectedExecutionException());
        }
        waiting.add(next);
        if (next.userId() != null) {
            waitingByUser.merge(next.userId(), 1, Integer::sum);
        }
        schedule();
    }

    private synchronized int roomFor(@Nullable Long userId) {
        return waitingByUser.getOrDefault(userId, 0) < MAX_BATCH ? MAX_WAITING : MAX_WAITING / 2;
    }

    private synchronized Waiting<Q, A> dequeue() {
        Waiting<Q, A> first = waiting.remove();
        waitingByUser.computeIfPresent(first.userId(), (user, count) -> count == 1 ? null : count - 1);
        return first;
    }

    /** As a task of its own, so that the requests which the event loop has just read are in it too. */
    private synchronized void schedule() {
        if (!scheduled && freeLanes > 0 && !waiting.isEmpty()) {
            scheduled = true;
            waiting.element().context().runOnContext(ignored -> run(nextBatch()));
        }
    }

    private synchronized List<Waiting<Q, A>> nextBatch() {
        List<Waiting<Q, A>> batch = take(MAX_BATCH);
        scheduled = false;
        freeLanes--;
        schedule();
        return batch;
    }

    private synchronized void freeLane() {
        freeLanes++;
        schedule();
    }

    private synchronized List<Waiting<Q, A>> take(int atMost) {
        return Stream.generate(this::dequeue)
                .limit(Math.min(waiting.size(), atMost))
                .toList();
    }

    private void run(List<Waiting<Q, A>> batch) {
        if (batch.isEmpty()) {
            freeLane(); // Another lane's outage has failed them.
            return;
        }
        Uni.createFrom()
                .deferred(() ->
                        answerAll.apply(batch.stream().map(Waiting::question).toList()))
                .invoke(answers -> answer(batch, answers))
                .subscribe()
                .with(answers -> freeLane(), failure -> failed(batch, failure));
    }

    private void answer(List<Waiting<Q, A>> batch, List<A> answers) {
        for (int i = 0; i < batch.size(); i++) {
            batch.get(i).answer(answers.get(i));
        }
    }

    private void failed(List<Waiting<Q, A>> batch, Throwable failure) {
        batch.forEach(each -> each.fail(failure));
        if (Failures.isOutage(failure)) {
            // They have waited once already, and would each wait as long again.
            take(MAX_WAITING).forEach(each -> each.fail(failure));
        }
        freeLane();
    }
}
