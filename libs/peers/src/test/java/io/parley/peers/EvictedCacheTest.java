package io.parley.peers;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EvictedCacheTest {
    private final EvictedCache<Integer, String> cache = new EvictedCache<>(10, any -> Duration.ofMinutes(1));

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
        Uni<String> onItsWay = cache.get(1, () -> Uni.createFrom().item("stale"));
        cache.evict(1);

        assertThat(onItsWay.await().indefinitely()).isEqualTo("stale");
        assertThat(get("fresh")).isEqualTo("fresh");
        assertThat(get("unasked")).isEqualTo("fresh");
    }

    private String get(String ifMissing) {
        return cache.get(1, () -> Uni.createFrom().item(ifMissing)).await().indefinitely();
    }
}
