package io.parley.runtime;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.helpers.test.UniAssertSubscriber;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class RemoteCacheTest {
    private static final Duration LIFETIME = Duration.ofMinutes(1);
    private static final Duration REFRESH_AGE = Duration.ofSeconds(40);

    private record Load(Set<Integer> keys, UniEmitter<? super Map<Integer, String>> answer) {}

    private final AtomicLong now = new AtomicLong();
    private final RemoteCache<Integer, String> cache = new RemoteCache<>(10, any -> 1, any -> LIFETIME, now::get);
    private final List<Load> loads = new CopyOnWriteArrayList<>();

    @Test
    void loadsOnlyWhatIsMissing() {
        get("first");

        Map<Integer, String> all = cache.getAll(
                        List.of(1, 2), missing -> Uni.createFrom().item(Map.of(2, "loaded " + missing)))
                .await()
                .indefinitely();

        assertThat(all).isEqualTo(Map.of(1, "first", 2, "loaded [2]"));
    }

    @Test
    void anAnswerOvertakenByAnEvictionIsUsedOnceAndNotKept() {
        var onItsWay = ask(1);
        cache.evict(1);
        answer(0, Map.of(1, "stale"));

        onItsWay.assertItem(Map.of(1, "stale"));
        assertThat(get("fresh")).isEqualTo("fresh");
        assertThat(get("unasked")).isEqualTo("fresh");
    }

    @Test
    void anEvictionSparesTheOtherKeysOfALoadAndIsNotUndoneByIt() {
        ask(1, 2);
        cache.evict(1);
        var later = ask(1, 2);
        answer(1, Map.of(1, "fresh"));
        answer(0, Map.of(1, "stale", 2, "two"));

        later.assertItem(Map.of(1, "fresh", 2, "two"));
        assertThat(loads).extracting(Load::keys).containsExactly(Set.of(1, 2), Set.of(1));
        assertThat(cache.getIfPresent(1)).contains("fresh");
        assertThat(cache.getIfPresent(2)).contains("two");
    }

    @Test
    void anEvictionByValueDiscardsLoadsUnderWayAndSparesOtherValues() {
        ask(1, 2);
        answer(0, Map.of(1, "revoked", 2, "valid"));
        ask(3);
        cache.evictIf("revoked"::equals);
        answer(1, Map.of(3, "revoked"));

        assertThat(cache.getIfPresent(1)).isEmpty();
        assertThat(cache.getIfPresent(2)).contains("valid");
        assertThat(cache.getIfPresent(3)).isEmpty();
    }

    @Test
    void callersShareALoadThatOutlivesTheOneWhoStartedIt() {
        var first = ask(1);
        var second = ask(1);
        first.cancel();
        answer(0, Map.of(1, "one"));

        second.assertItem(Map.of(1, "one"));
        ask(1).assertItem(Map.of(1, "one"));
        assertThat(loads).hasSize(1);
    }

    @Test
    void aFailureReachesEveryCallerAsItIsAndIsNotKept() {
        var callers = List.of(ask(1), ask(1));
        var failure = new IllegalStateException("down");
        loads.get(0).answer().fail(failure);

        assertThat(callers).allSatisfy(caller -> assertThat(caller.getFailure()).isSameAs(failure));
        assertThat(get("back")).isEqualTo("back");
    }

    @Test
    void keepsNeitherAbsentKeysNorKeysThatWereNotAskedFor() {
        var caller = ask(1);
        answer(0, Map.of(2, "extra"));

        caller.assertItem(Map.of());
        assertThat(cache.getIfPresent(2)).isEmpty();
        assertThat(get("new")).isEqualTo("new");
    }

    @Test
    void eachCallerResumesOnItsOwnContext() throws Exception {
        Vertx vertx = Vertx.vertx();
        try {
            Context loop = vertx.getOrCreateContext();
            List<CompletableFuture<Boolean>> onOwnContext = new ArrayList<>();
            Context first = VertxContext.createNewDuplicatedContext(loop);
            for (Context own : List.of(first, VertxContext.createNewDuplicatedContext(loop))) {
                CompletableFuture<Boolean> resumed = new CompletableFuture<>();
                onOwnContext.add(resumed);
                own.runOnContext(ignored -> {
                    String name = UUID.randomUUID().toString();
                    own.putLocal("caller", name);
                    cache.getAll(List.of(1), this::load)
                            .subscribe()
                            .with(found -> resumed.complete(
                                    name.equals(Vertx.currentContext().getLocal("caller"))));
                });
            }
            first.runOnContext(ignored -> answer(0, Map.of(1, "one")));

            for (CompletableFuture<Boolean> resumed : onOwnContext) {
                assertThat(resumed.get(10, SECONDS)).isTrue();
            }
        } finally {
            vertx.close();
        }
    }

    @Test
    void aRefreshRenewsOldEntriesWhileReadersGetWhatIsThere() {
        ask(1, 3);
        answer(0, Map.of(1, "old", 3, "left out"));
        advance(REFRESH_AGE);
        ask(2);
        answer(1, Map.of(2, "young"));

        refresh();
        assertThat(loads.get(2).keys()).containsOnly(1, 3);
        assertThat(cache.getIfPresent(1)).contains("old");
        answer(2, Map.of(1, "new"));
        refresh();
        assertThat(loads).as("the one left out is not asked for again").hasSize(3);
        advance(REFRESH_AGE);

        assertThat(cache.getIfPresent(1)).contains("new");
        assertThat(cache.getIfPresent(3)).isEmpty();
    }

    @Test
    void aRefreshOvertakenByAnEvictionIsNotKept() {
        ask(1, 2);
        answer(0, Map.of(1, "old", 2, "old"));
        advance(REFRESH_AGE);
        refresh();
        cache.evict(1);
        cache.evictIf("stale"::equals);
        answer(1, Map.of(1, "new", 2, "stale"));

        assertThat(cache.getIfPresent(1)).isEmpty();
        assertThat(cache.getIfPresent(2)).isEmpty();
    }

    @Test
    void aFailedRefreshIsTriedAgainAndDoesNotProlongTheEntry() {
        get("old");
        advance(REFRESH_AGE);
        refresh();
        loads.get(0).answer().fail(new IllegalStateException("down"));
        refresh();
        assertThat(loads).hasSize(2);

        advance(LIFETIME.minus(REFRESH_AGE));
        assertThat(cache.getIfPresent(1)).isEmpty();
    }

    @Test
    void onlyEntriesInUseAreRefreshedForGood() {
        ask(1, 2);
        answer(0, Map.of(1, "read", 2, "unread"));
        for (int round = 1; round <= RemoteCache.MAX_IDLE_REFRESHES + 1; round++) {
            advance(REFRESH_AGE);
            assertThat(cache.getIfPresent(1)).contains("read");
            refresh();
            answer(round, Map.of(1, "read", 2, "unread"));
        }

        assertThat(loads.get(loads.size() - 2).keys()).containsOnly(1, 2);
        assertThat(loads.get(loads.size() - 1).keys()).containsOnly(1);
    }

    private UniAssertSubscriber<Map<Integer, String>> ask(Integer... keys) {
        return cache.getAll(List.of(keys), this::load).subscribe().withSubscriber(UniAssertSubscriber.create());
    }

    private void refresh() {
        cache.refresh(REFRESH_AGE, old -> load(old.keySet())).subscribe().withSubscriber(UniAssertSubscriber.create());
    }

    private Uni<Map<Integer, String>> load(Set<Integer> keys) {
        return Uni.createFrom().emitter(answer -> loads.add(new Load(keys, answer)));
    }

    private void answer(int load, Map<Integer, String> found) {
        loads.get(load).answer().complete(found);
    }

    private void advance(Duration time) {
        now.addAndGet(time.toNanos());
    }

    private String get(String ifMissing) {
        return cache.get(1, () -> Uni.createFrom().item(ifMissing)).await().indefinitely();
    }
}
