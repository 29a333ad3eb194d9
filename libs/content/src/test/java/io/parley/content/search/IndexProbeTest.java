package io.parley.content.search;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

class IndexProbeTest {
    @Property(seed = "1")
    void theProbesCoverTheRangeOnceAndInOrder(
            @ForAll @LongRange(max = 1L << 26) long after,
            @ForAll @LongRange(min = 2, max = 1L << 26) long width,
            @ForAll @LongRange(max = 1L << 27) long pendingUpTo,
            @ForAll @LongRange(max = 1L << 25) long maxWidth,
            @ForAll boolean oldestFirst) {
        IdRange range = new IdRange(after, after + width, oldestFirst);

        IdRange rest = range;
        for (int step = 0; !rest.isEmpty(); step++) {
            IndexProbe probe = IndexProbe.first(rest, pendingUpTo, step, maxWidth);
            IdRange ids = probe.ids();
            assertThat(step).isLessThan(6);
            assertThat(ids.first()).isEqualTo(rest.first());
            assertThat(ids.after()).isGreaterThanOrEqualTo(range.after());
            assertThat(ids.before()).isLessThanOrEqualTo(range.before());
            assertThat(probe instanceof IndexProbe.Current).isEqualTo(ids.after() >= pendingUpTo);
            rest = rest.beyond(ids);
        }
    }
}
