package io.parley.bench.day;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class BadgeTest {
    private final List<Long> dueAt = new ArrayList<>(List.of(10L, 20L, 30L));
    private final List<Long> reflected = new ArrayList<>();
    private final Badge badge = new Badge(dueAt, reflected::add);

    @Test
    void aMergedFrameReflectsEachMessageUpToItsOwnOnce() {
        badge.onFrame(2, 2);
        badge.onFrame(2, 2);
        assertThat(reflected).containsExactly(10L, 20L);
        assertThat(badge.isUpToDate()).isFalse();

        badge.onFrame(3, 3);

        assertThat(reflected).containsExactly(10L, 20L, 30L);
        assertThat(badge.isUpToDate()).isTrue();
    }

    @Test
    void aWrongOrMissingCountReflectsNothing() {
        badge.onMove(2, 25);

        badge.onFrame(3, 2);
        badge.onFrame(3, 0);
        badge.onFrame(1, -1);

        assertThat(reflected).isEmpty();
    }

    @Test
    void aMoveIsReflectedOnlyByACountFromItOrFromALaterOne() {
        badge.onMove(1, 15);
        badge.onMove(2, 25);
        badge.onFrame(3, 3);
        assertThat(reflected).containsExactly(10L, 20L, 30L);
        assertThat(badge.isUpToDate()).isFalse();

        badge.onFrame(3, 1);

        assertThat(reflected).containsExactly(10L, 20L, 30L, 15L, 25L);
        assertThat(badge.isUpToDate()).isTrue();
    }

    @Test
    void aCountStopsAtAThousand() {
        dueAt.addAll(Collections.nCopies(1_000, 40L));

        badge.onFrame(1_003, 1_000);

        assertThat(badge.isUpToDate()).isTrue();
    }
}
