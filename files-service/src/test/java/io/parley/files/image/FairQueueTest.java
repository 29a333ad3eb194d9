package io.parley.files.image;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.errors.ApiException;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.helpers.test.UniAssertSubscriber;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FairQueueTest {
    private final FairQueue queue = new FairQueue(2, () -> Runnable::run);

    /** In the order in which they began. A job's name starts with the letter of its user. */
    private final Map<String, CompletableFuture<String>> started = new LinkedHashMap<>();

    @Test
    void oneUsersBacklogDoesNotHoldAnother() {
        IntStream.range(0, 20).forEach(nth -> submit("a" + nth));

        UniAssertSubscriber<String> small = submit("b0");
        finish("b0");

        assertThat(started.keySet()).containsExactly("a0", "b0");
        small.assertItem("b0");
    }

    @Test
    void usersAreServedRoundRobin() {
        Stream.of("a0", "a1", "a2", "b0", "b1", "c0", "c1").forEach(this::submit);
        assertThat(started).hasSize(2);

        Stream.of("a0", "b0", "c0", "a1", "b1").forEach(this::finish);

        assertThat(started.keySet()).containsExactly("a0", "b0", "c0", "a1", "b1", "c1", "a2");
    }

    @Test
    void aJobFreesItsSlotWhenItEndsOrFailsAndNotWhenItsCallerLeaves() {
        submit("a0").cancel();
        UniAssertSubscriber<String> failing = submit("a1");
        submit("a2");
        assertThat(started.keySet()).containsExactly("a0");

        finish("a0");
        started.get("a1").completeExceptionally(new IllegalStateException());

        failing.assertFailedWith(IllegalStateException.class);
        assertThat(started.keySet()).containsExactly("a0", "a1", "a2");
    }

    @Test
    void aUsersWaitingJobsHaveABound() {
        IntStream.range(0, FairQueue.MAX_WAITING_PER_USER).forEach(nth -> submit("a" + nth));

        submit("a, the last").assertNotTerminated();
        submit("a, one too many").assertFailedWith(ApiException.class, "At most 256");
        submit("b0").assertNotTerminated();
    }

    private UniAssertSubscriber<String> submit(String job) {
        Uni<String> result = queue.submit(
                job.charAt(0),
                () -> Uni.createFrom()
                        .completionStage(started.computeIfAbsent(job, name -> new CompletableFuture<>())));
        return result.subscribe().withSubscriber(UniAssertSubscriber.create());
    }

    private void finish(String job) {
        started.get(job).complete(job);
    }
}
