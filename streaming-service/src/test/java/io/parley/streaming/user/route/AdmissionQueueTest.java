package io.parley.streaming.user.route;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.journal.ManualLoop;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AdmissionQueueTest {

    private static final int PER_USER = 5;

    private final AdmissionQueue queue = new AdmissionQueue(new ManualLoop(), PER_USER);

    @BeforeEach
    void takeEveryPlace() {
        IntStream.range(0, AdmissionQueue.AT_A_TIME)
                .forEach(user -> assertThat(arrive(user, false)).isCompleted());
    }

    @Test
    void clientsGetInInOrderAndThoseWhoLeftTakeNoTurn() {
        CompletableFuture<Void> gone = arrive(1, true);
        CompletableFuture<Void> first = arrive(2, false);
        CompletableFuture<Void> second = arrive(3, false);

        queue.release();
        assertThat(gone).isCompletedExceptionally();
        assertThat(first).isCompleted();
        assertThat(second).isNotDone();

        queue.release();
        queue.release();
        assertThat(second).isCompleted();
        assertThat(arrive(4, false)).isCompleted();
        assertThat(arrive(5, false)).isNotDone();
    }

    @Test
    void oneUserCannotFillTheQueue() {
        IntStream.range(0, PER_USER).forEach(n -> assertThat(arrive(1, false)).isNotDone());

        assertThat(arrive(1, false)).isCompletedExceptionally();
        assertThat(arrive(2, false)).isNotDone();
    }

    @Test
    void theQueueHasABound() {
        IntStream.range(0, AdmissionQueue.MAX_WAITING)
                .forEach(user -> assertThat(arrive(user, false)).isNotDone());

        assertThat(arrive(-1, false)).isCompletedExceptionally();
    }

    private CompletableFuture<Void> arrive(long userId, boolean leaves) {
        return queue.acquire(userId, () -> leaves).subscribeAsCompletionStage();
    }
}
