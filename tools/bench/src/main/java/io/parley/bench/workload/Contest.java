package io.parley.bench.workload;

import io.parley.bench.drive.Chat;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Workloads that take turns for some rounds, and are compared round by round. One that fails drops out. */
public record Contest(Trial trial, Report report, int rounds, Duration length) {
    public record Contender(String name, Chat server, Duration warmUp, Supplier<Scenario> setUp) {}

    private record Entry(Contender contender, Scenario workload, List<Trial.Round> rounds) {
        List<Figure> figures(int index) {
            return rounds.stream().map(round -> round.figures().get(index)).toList();
        }
    }

    private interface Step {
        void take(Entry entry) throws InterruptedException;
    }

    public void run(List<Contender> measured, Optional<Contender> baseline) throws InterruptedException {
        List<Entry> entries = new ArrayList<>();
        Stream.concat(measured.stream(), baseline.stream())
                .forEach(contender -> setUp(contender).ifPresent(entries::add));
        inTurn(
                entries,
                entry -> trial.warmUp(
                        entry.contender().name(),
                        entry.workload(),
                        entry.contender().warmUp()));
        for (int round = 0; round < rounds; round++) {
            inTurn(entries, this::playRound);
        }
        inTurn(entries, entry -> trial.driver().await(entry.workload()::end));

        Optional<Entry> compared = entries.stream()
                .filter(entry -> !measured.contains(entry.contender()))
                .findAny();
        entries.stream()
                .filter(entry -> measured.contains(entry.contender()))
                .flatMap(entry -> resultsOf(entry, compared))
                .forEach(report::add);
    }

    private Optional<Entry> setUp(Contender contender) {
        try {
            return Optional.of(new Entry(contender, contender.setUp().get(), new ArrayList<>()));
        } catch (RuntimeException failure) {
            report.fail(contender.name(), failure);
            return Optional.empty();
        }
    }

    private void inTurn(List<Entry> entries, Step step) throws InterruptedException {
        for (Entry entry : List.copyOf(entries)) {
            try {
                step.take(entry);
            } catch (RuntimeException failure) {
                entries.remove(entry);
                report.fail(entry.contender().name(), failure);
            }
        }
    }

    private void playRound(Entry entry) throws InterruptedException {
        Contender contender = entry.contender();
        trial.clock().awaitQuiet();
        Trial.Round round = trial.round(
                contender.name() + ", round " + (entry.rounds().size() + 1),
                entry.workload(),
                length,
                contender.server().processes().keySet());
        entry.rounds().add(round);
        if (round.idleCores() > 0) {
            System.err.printf(Locale.ROOT, "    The idle server took %.2f cores.%n", round.idleCores());
        }
    }

    private static Stream<Result> resultsOf(Entry entry, Optional<Entry> baseline) {
        return IntStream.range(0, entry.rounds().get(0).figures().size())
                .mapToObj(index -> new Result(
                        entry.figures(index),
                        baseline.map(other -> other.contender().name()).orElse(""),
                        baseline.map(other -> other.figures(index)).orElse(List.of())));
    }
}
