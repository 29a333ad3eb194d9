package io.parley.fuzzing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class GrowthTest {
    private final AtomicLong steps = new AtomicLong();

    @Test
    void tellsQuadraticWorkFromLinear() {
        assertThat(Growth.isLinear(10_000_000, size -> size, this::step)).isTrue();
        assertThat(Growth.isLinear(5_000, size -> size * size, this::step)).isFalse();
    }

    private void step(int times) {
        for (int i = 0; i < times; i++) {
            steps.incrementAndGet();
        }
    }
}
