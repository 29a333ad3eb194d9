package io.parley.streaming.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RepeatsTest {
    @Test
    void knowsARelaysLastBatchHoweverBusyTheOthersAre() {
        Repeats repeats = new Repeats();
        assertThat(IntStream.range(0, 256)).allMatch(n -> repeats.isNew("/channels", "c" + n));
        assertThat(IntStream.range(0, 10_000)).allMatch(n -> repeats.isNew("/messages", "m" + n));

        assertThat(IntStream.range(0, 256)).noneMatch(n -> repeats.isNew("/channels", "c" + n));
    }
}
