package io.parley.bench;

import static io.parley.bench.workload.Figure.Unit.MILLISECONDS;
import static io.parley.bench.workload.Figure.Unit.PER_SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.bench.workload.Figure;
import io.parley.bench.workload.Result;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
    @Test
    void aRatioAboveOneMeansThatParleyIsBetterWhateverTheUnit() {
        assertThat(linesOf(
                        new Result(rounds("rate", PER_SECOND, 3_000), "ejabberd", rounds("rate", PER_SECOND, 1_000)),
                        new Result(rounds("time", MILLISECONDS, 8), "ejabberd", rounds("time", MILLISECONDS, 4)),
                        Result.of(new Figure("alone", 1, MILLISECONDS))))
                .containsExactly(
                        "Parley beside better",
                        "rate 3,000/s 1,000/s ejabberd 3.00x (3.00 to 3.00)",
                        "time 8.00 ms 4.00 ms ejabberd 0.50x (0.50 to 0.50)",
                        "alone 1.00 ms");
    }

    @Test
    void theRatioIsTheMedianOfTheRoundsRatiosAndNotTheRatioOfTheMedians() {
        Result drifting =
                new Result(rounds("rate", PER_SECOND, 900, 200, 400), "peer", rounds("rate", PER_SECOND, 300, 50, 400));

        assertThat(linesOf(drifting)).last().isEqualTo("rate 400/s 300/s peer 3.00x (1.00 to 4.00)");
    }

    @Test
    void theMedianOfAnEvenNumberOfRoundsLiesBetweenTheMiddleTwo() {
        assertThat(linesOf(new Result(rounds("rate", PER_SECOND, 300, 100), "", List.of())))
                .containsExactly("Parley", "rate 200/s");
    }

    private static List<Figure> rounds(String name, Figure.Unit unit, double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> new Figure(name, value, unit))
                .toList();
    }

    private static List<String> linesOf(Result... results) {
        return Table.of(List.of(results))
                .lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();
    }
}
