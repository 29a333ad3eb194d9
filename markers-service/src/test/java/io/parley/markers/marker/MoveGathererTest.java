package io.parley.markers.marker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class MoveGathererTest {
    private final Queue<Runnable> timers = new ArrayDeque<>();
    private final MoveGatherer gatherer = new MoveGatherer(timers::add);
    private final List<Long> released = new ArrayList<>();

    @Test
    void aLoneUserNeverWaits() {
        move(1, 1, 1);

        assertThat(released).containsExactly(1L, 1L, 1L);
    }

    @Test
    void thoseWhoFollowTheFirstGoTogetherWhenTheIntervalEnds() {
        move(1, 2, 3);
        assertThat(released).containsExactly(1L);

        timers.remove().run();

        assertThat(released).containsExactly(1L, 2L, 3L);
    }

    @Test
    void aLoneUserWhoFollowsAnotherWaitsOnlyOnce() {
        move(1, 2);
        timers.remove().run();

        move(2, 2);

        assertThat(released).containsExactly(1L, 2L, 2L, 2L);
    }

    @Test
    void aFullBatchDoesNotWaitForTheInterval() {
        move(LongStream.range(0, MoveGatherer.ENOUGH).toArray());
        assertThat(released).hasSize(1);

        move(99);

        assertThat(released).hasSize(1 + MoveGatherer.ENOUGH);
    }

    @Test
    void afterAQuietIntervalTheNextUserGoesAtOnce() {
        move(1);
        timers.remove().run();
        assertThat(timers).isEmpty();

        move(2);

        assertThat(released).containsExactly(1L, 2L);
    }

    private void move(long... userIds) {
        for (long userId : userIds) {
            gatherer.await(userId).subscribe().with(done -> released.add(userId));
        }
    }
}
