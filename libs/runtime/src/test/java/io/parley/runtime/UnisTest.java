package io.parley.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnisTest {
    @Test
    void stepsThatEndAtOnceRunInOrderOnAShallowStack() {
        List<Integer> items = IntStream.range(0, 5_000).boxed().toList();
        List<Integer> taken = new ArrayList<>();
        IntSummaryStatistics depth = new IntSummaryStatistics();

        Unis.inOrder(
                        items,
                        item -> Unis.done().invoke(() -> {
                            taken.add(item);
                            depth.accept(Thread.currentThread().getStackTrace().length);
                        }))
                .await()
                .atMost(Duration.ofSeconds(30));

        assertThat(taken).isEqualTo(items);
        assertThat(depth.getMax() - depth.getMin()).isLessThan(50);
    }
}
