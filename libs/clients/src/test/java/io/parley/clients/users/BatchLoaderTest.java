package io.parley.clients.users;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(20)
class BatchLoaderTest {
    private record Call(Set<Integer> keys, UniEmitter<? super Map<Integer, String>> answer) {}

    private final Vertx vertx = Vertx.vertx();
    private final Context loop = vertx.getOrCreateContext();
    private final BlockingQueue<Call> calls = new LinkedBlockingQueue<>();
    private final BatchLoader<Integer, String> loader =
            new BatchLoader<>(keys -> Uni.createFrom().emitter(answer -> calls.add(new Call(keys, answer))));

    @AfterEach
    void close() {
        vertx.close();
    }

    @Test
    void lookupsShareACallAndEachGetsItsOwnKeys() throws Exception {
        var answers = atOnce(List.of(Set.of(1), Set.of(1, 2), Set.of(3)));
        Call call = calls.take();
        call.answer().complete(Map.of(1, "one", 2, "two"));

        assertThat(call.keys()).containsOnly(1, 2, 3);
        assertThat(answers.stream().map(CompletableFuture::join))
                .containsExactly(Map.of(1, "one"), Map.of(1, "one", 2, "two"), Map.of());
    }

    @Test
    void noLookupJoinsACallThatHasBegun() throws Exception {
        atOnce(List.of(Set.of(1)));
        Call earlier = calls.take();
        var later = atOnce(List.of(Set.of(1))).get(0);
        earlier.answer().complete(Map.of(1, "stale"));
        calls.take().answer().complete(Map.of(1, "fresh"));

        assertThat(later.get()).isEqualTo(Map.of(1, "fresh"));
    }

    @Test
    void aLargeLookupHoldsUpNoOther() throws Exception {
        Set<Integer> many =
                IntStream.rangeClosed(1, BatchLoader.KEYS_PER_GROUP + 1).boxed().collect(toSet());
        var answers = atOnce(List.of(many, Set.of(0)));
        assertThat(calls.take().keys()).isEqualTo(many);
        calls.take().answer().complete(Map.of(0, "zero"));

        assertThat(answers.get(1).get()).isEqualTo(Map.of(0, "zero"));
        assertThat(answers.get(0)).isNotDone();
    }

    @Test
    void anOutageFailsThoseWhoWaitAndNoneWhoComeAfter() throws Exception {
        atOnce(List.of(Set.of(1)));
        Call first = calls.take();
        atOnce(List.of(Set.of(2)));
        calls.take();
        var waiting = atOnce(List.of(Set.of(3))).get(0);
        first.answer().fail(ErrorCode.UNAVAILABLE.exception("Down."));
        assertThatThrownBy(waiting::get).hasCauseInstanceOf(ApiException.class);

        var after = atOnce(List.of(Set.of(3))).get(0);
        calls.take().answer().complete(Map.of(3, "three"));
        assertThat(after.get()).isEqualTo(Map.of(3, "three"));
    }

    @Test
    void tenThousandLookupsAtOnceAreAllAnswered() throws Exception {
        var answers = atOnce(IntStream.range(0, 10_000).mapToObj(Set::of).toList());
        for (int fetched = 0; fetched < answers.size(); ) {
            Call call = calls.take();
            call.answer().complete(call.keys().stream().collect(toMap(key -> key, String::valueOf)));
            fetched += call.keys().size();
        }

        for (int key = 0; key < answers.size(); key++) {
            assertThat(answers.get(key).get()).isEqualTo(Map.of(key, String.valueOf(key)));
        }
    }

    /** In one task of the event loop, as requests that it has just read. */
    private List<CompletableFuture<Map<Integer, String>>> atOnce(List<Set<Integer>> lookups) {
        CompletableFuture<List<CompletableFuture<Map<Integer, String>>>> asked = new CompletableFuture<>();
        loop.runOnContext(ignored -> asked.complete(lookups.stream()
                .map(keys -> loader.load(keys).subscribeAsCompletionStage())
                .toList()));
        return asked.join();
    }
}
