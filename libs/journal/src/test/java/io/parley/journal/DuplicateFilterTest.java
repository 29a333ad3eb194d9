package io.parley.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DuplicateFilterTest {
    private final DuplicateFilter duplicates = new DuplicateFilter();

    @Test
    void aBusySourceDoesNotPushOutWhatAQuietOneMayRepeat() {
        assertThat(duplicates.isNew("quiet", 1, 1, "first")).isTrue();
        IntStream.range(0, 5_000).forEach(n -> assertThat(isNew(1, n)).isTrue());

        assertThat(duplicates.isNew("quiet", 2, 1, "first")).isFalse();
    }

    @Test
    void aDeposedRelayIsIgnoredHoweverLateItDelivers() {
        IntStream.range(0, 5_000).forEach(n -> assertThat(isNew(2, n)).isTrue());

        assertThat(isNew(1, 0)).isFalse();
    }

    @Test
    void whicheverRelayDeliversAnEventFirstIsHeard() {
        assertThat(isNew(2, 1)).isTrue();
        assertThat(isNew(1, 2)).isTrue();
        assertThat(isNew(2, 2)).isFalse();
    }

    @Test
    void neitherARestoreNorAClockThatStepsBackLosesAnEvent() {
        assertThat(duplicates.isNew("busy", 5, 900, "before the restore")).isTrue();
        assertThat(isNew(6, 100)).isTrue();
        assertThat(isNew(3, 101)).isTrue();
    }

    private boolean isNew(long term, int version) {
        return duplicates.isNew("busy", term, version, "event " + version);
    }
}
