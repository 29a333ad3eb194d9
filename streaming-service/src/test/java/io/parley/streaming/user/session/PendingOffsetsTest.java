package io.parley.streaming.user.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PendingOffsetsTest {
    private final PendingOffsets due = new PendingOffsets();

    @Test
    void aNewSessionExaminesEveryEntry() {
        assertThat(dueBelow(3)).containsExactly(0, 1, 2);
    }

    @Test
    void afterARestItExaminesOnlyThoseItWasWokenFor() {
        due.add(1);
        due.clear();
        LongStream.of(2, 3, 5, 7, 11, 13).forEach(due::add);

        assertThat(dueBelow(20)).containsExactly(2, 3, 5, 7, 11, 13);
    }

    @Test
    void tooManyToListLosesNone() {
        due.clear();
        LongStream.range(0, 1_000).forEach(due::add);

        assertThat(dueBelow(1_000)).hasSize(1_000);
    }

    private long[] dueBelow(long end) {
        return LongStream.range(0, end).filter(due::mayInclude).toArray();
    }
}
