package io.parley.bench;

import io.parley.bench.workload.Figure;
import io.parley.bench.workload.Result;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The results, side by side: medians of the rounds, and the range of their ratios. */
final class Table {
    private Table() {}

    static String of(List<Result> results) {
        boolean compares =
                results.stream().anyMatch(result -> !result.baseline().isEmpty());
        String head = compares ? line("", "Parley", "beside", "", "better") : line("", "Parley", "", "", "");
        return Stream.concat(Stream.of(head), results.stream().map(Table::row))
                .collect(Collectors.joining(System.lineSeparator()));
    }

    static String row(Result result) {
        Figure ours = Result.median(result.rounds());
        List<Double> ratios = result.ratios();
        if (ratios.isEmpty()) {
            return line(ours.name(), ours.shown(), "", "", "");
        }
        String ratio = String.format(
                Locale.ROOT,
                "%.2fx (%.2f to %.2f)",
                Result.medianOf(ratios),
                ratios.get(0),
                ratios.get(ratios.size() - 1));
        return line(ours.name(), ours.shown(), Result.median(result.baseline()).shown(), result.baselineName(), ratio);
    }

    private static String line(String name, String ours, String theirs, String whose, String ratio) {
        return String.format("%-64s %12s %12s %-11s %s", name, ours, theirs, whose, ratio)
                .stripTrailing();
    }
}
