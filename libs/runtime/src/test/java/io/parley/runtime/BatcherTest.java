package io.parley.runtime;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.errors.ErrorCode;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BatcherTest {
    /** A batch that has begun, and that the test ends. */
    private record Batch(List<Integer> questions, CompletableFuture<List<Integer>> answers) {
        void answerWithDoubles() {
            answers.complete(questions.stream().map(question -> 2 * question).toList());
        }
    }

    private final Vertx vertx = Vertx.vertx();
    private final Context loop = vertx.getOrCreateContext();
    private final BlockingQueue<Batch> begun = new LinkedBlockingQueue<>();

    @AfterEach
    void close() {
        vertx.close();
    }

    @Test
    void questionsThatComeDuringABatchShareTheNextAndGetTheirOwnAnswers() throws Exception {
        Batcher<Integer, Integer> batcher = new Batcher<>(this::begin);
        List<CompletableFuture<Integer>> answers = new ArrayList<>(ask(batcher, 1, 1));
        Batch first = next();
        answers.addAll(ask(batcher, 2, 3));
        answers.addAll(ask(batcher, 4, 4));

        assertThat(begun).isEmpty();
        first.answerWithDoubles();
        Batch second = next();
        second.answerWithDoubles();

        assertThat(first.questions).containsExactly(1);
        assertThat(second.questions).containsExactly(2, 3, 4);
        assertThat(answers).map(answer -> answer.get(10, SECONDS)).containsExactly(2, 4, 6, 8);
    }

    @Test
    void aSlowBatchHoldsUpOnlyItsOwnLane() throws Exception {
        Batcher<Integer, Integer> batcher = new Batcher<>(2, this::begin);
        CompletableFuture<Integer> slow = ask(batcher, 1, 1).get(0);
        next();
        CompletableFuture<Integer> quick = ask(batcher, 2, 2).get(0);
        next().answerWithDoubles();

        assertThat(quick.get(10, SECONDS)).isEqualTo(4);
        assertThat(slow).isNotDone();
    }

    @Test
    void batchesAndTheQueueHaveBounds() throws Exception {
        Batcher<Integer, Integer> batcher = new Batcher<>(this::begin);
        List<CompletableFuture<Integer>> answers = ask(batcher, 1, Batcher.MAX_WAITING + 1);

        assertThat(next().questions).hasSize(Batcher.MAX_BATCH);
        assertThat(answers.subList(0, Batcher.MAX_WAITING)).noneMatch(CompletableFuture::isDone);
        assertThatThrownBy(() -> answers.get(Batcher.MAX_WAITING).get(10, SECONDS))
                .cause()
                .matches(Failures::isOutage);
    }

    @Test
    void oneUserCannotFillTheQueue() throws Exception {
        Batcher<Integer, Integer> batcher = new Batcher<>(this::begin);
        int half = Batcher.MAX_WAITING / 2;

        List<CompletableFuture<Integer>> answers = ask(
                question -> batcher.submitFor(question < Batcher.MAX_WAITING ? 7 : 8, question),
                0,
                Batcher.MAX_WAITING);

        assertThat(answers.subList(0, half)).noneMatch(CompletableFuture::isDone);
        assertThat(answers.subList(half, Batcher.MAX_WAITING)).allMatch(CompletableFuture::isCompletedExceptionally);
        for (int batch = 0; batch <= half / Batcher.MAX_BATCH; batch++) {
            next().answerWithDoubles();
        }
        assertThat(answers.get(Batcher.MAX_WAITING).get(10, SECONDS)).isEqualTo(2 * Batcher.MAX_WAITING);
    }

    @Test
    void aFaultFailsOnlyItsBatch() throws Exception {
        Batcher<Integer, Integer> batcher = new Batcher<>(this::begin);
        CompletableFuture<Integer> spoiled = ask(batcher, 1, 1).get(0);
        Batch first = next();
        CompletableFuture<Integer> waiting = ask(batcher, 2, 2).get(0);

        first.answers.completeExceptionally(new IllegalStateException());
        next().answerWithDoubles();

        assertThatThrownBy(() -> spoiled.get(10, SECONDS)).hasCauseInstanceOf(IllegalStateException.class);
        assertThat(waiting.get(10, SECONDS)).isEqualTo(4);
    }

    @Test
    void anOutageAlsoFailsThoseWhoWaitAndThenTheBatcherWorksAgain() throws Exception {
        Batcher<Integer, Integer> batcher = new Batcher<>(this::begin);
        ask(batcher, 1, 1);
        Batch first = next();
        CompletableFuture<Integer> waiting = ask(batcher, 2, 2).get(0);

        first.answers.completeExceptionally(ErrorCode.UNAVAILABLE.exception("Down."));

        assertThatThrownBy(() -> waiting.get(10, SECONDS)).cause().matches(Failures::isOutage);
        ask(batcher, 3, 3);
        assertThat(next().questions).containsExactly(3);
    }

    private Uni<List<Integer>> begin(List<Integer> questions) {
        Batch batch = new Batch(questions, new CompletableFuture<>());
        begun.add(batch);
        return Uni.createFrom().completionStage(batch.answers);
    }

    private Batch next() throws InterruptedException {
        return requireNonNull(begun.poll(10, SECONDS));
    }

    private List<CompletableFuture<Integer>> ask(Batcher<Integer, Integer> batcher, int first, int last)
            throws Exception {
        return ask(batcher::submit, first, last);
    }

    /** In one turn of the event loop. */
    private List<CompletableFuture<Integer>> ask(IntFunction<Uni<Integer>> asking, int first, int last)
            throws Exception {
        return CompletableFuture.supplyAsync(
                        () -> IntStream.rangeClosed(first, last)
                                .mapToObj(question -> asking.apply(question).subscribeAsCompletionStage())
                                .toList(),
                        Unis.on(loop))
                .get(10, SECONDS);
    }
}
