package io.parley.streaming.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.clients.api.AuthApi;
import io.parley.runtime.Unis;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SilencerSearchTest {
    @Test
    void readsEveryPageAndKeepsOnlyThoseConcerned() {
        var endOfFirst = new AuthApi.Silence(1, 11);
        var first = new AuthApi.Silencers(Map.of(1L, Set.of(10L, 11L)), endOfFirst);
        var second = new AuthApi.Silencers(Map.of(1L, Set.of(12L), 2L, Set.of(13L, 14L)), null);

        var search = new SilencerSearch(
                query -> Unis.just(endOfFirst.equals(query.after()) ? second : first),
                Set.of(1L, 2L),
                user -> user % 2 == 0);

        assertThat(search.run().subscribeAsCompletionStage().join())
                .isEqualTo(Map.of(1L, Set.of(10L, 12L), 2L, Set.of(14L)));
    }
}
