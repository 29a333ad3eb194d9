package io.parley.bench.workload;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A figure of Parley's from each round, and what it is compared with from the same rounds, if anything. */
public record Result(List<Figure> rounds, String baselineName, List<Figure> baseline) {
    public static Result of(Figure only) {
        return new Result(List.of(only), "", List.of());
    }

    public static Figure median(List<Figure> figures) {
        Figure any = figures.get(0);
        return new Figure(
                any.name(), medianOf(figures.stream().map(Figure::value).toList()), any.unit());
    }

    public static double medianOf(List<Double> values) {
        List<Double> sorted = values.stream().sorted(Comparator.naturalOrder()).toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    /** Each is of one round, so that a drift in the machine's speed cancels. The lowest is first. */
    public List<Double> ratios() {
        return IntStream.range(0, baseline.size())
                .mapToObj(round -> rounds.get(round).timesBetterThan(baseline.get(round)))
                .sorted()
                .toList();
    }
}
