package io.parley.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.helpers.test.UniAssertSubscriber;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class PoolDeadlockGuardTest {
    private final AtomicInteger started = new AtomicInteger();
    private final Uni<Integer> query = Uni.createFrom().item(started::incrementAndGet);
    private final Uni<Integer> onThePool = PoolDeadlockGuard.failIfHoldingConnection("the pool", query);

    @Test
    void aHolderCannotWaitForASecondConnection() {
        run(PoolDeadlockGuard.bySession(onThePool)).assertFailedWith(IllegalStateException.class, "the pool");
        run(PoolDeadlockGuard.byTransaction(
                        Uni.combine().all().unis(onThePool, onThePool).discardItems()))
                .assertFailed();
        run(PoolDeadlockGuard.byTransaction(PoolDeadlockGuard.bySession(query)))
                .assertFailedWith(IllegalStateException.class, "a Hibernate session");

        assertThat(started).hasValue(0);
    }

    @Test
    void aSessionMayBeJoined() {
        run(PoolDeadlockGuard.bySession(PoolDeadlockGuard.bySession(query))).assertItem(1);
    }

    @Test
    void whatRunsBesideOrAfterAHolderIsFree() {
        CompletableFuture<Integer> commit = new CompletableFuture<>();
        Uni<Integer> holder = PoolDeadlockGuard.byTransaction(Uni.createFrom().completionStage(commit));

        UniAssertSubscriber<Integer> all =
                run(Uni.combine().all().unis(holder, onThePool).discardItems().chain(() -> onThePool));
        commit.complete(0);

        all.assertItem(2);
    }

    @Test
    void cancellingReachesTheWork() {
        run(PoolDeadlockGuard.bySession(
                        Uni.createFrom().nothing().onCancellation().invoke(started::incrementAndGet)))
                .cancel();

        assertThat(started).hasValue(1);
    }

    private static <T> UniAssertSubscriber<T> run(Uni<T> work) {
        return work.subscribe().withSubscriber(UniAssertSubscriber.create());
    }
}
