package io.parley.bench;

import io.parley.bench.workload.Report;
import io.parley.bench.workload.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;

/** Shows each result and failure on standard error as it comes, and keeps them for the end. */
final class Results implements Report {
    private final long startedAt = System.nanoTime();
    private final List<Result> results = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private String part = "";

    void begin(String name) {
        part = name;
        System.err.printf("%s, after %d s...%n", name, (System.nanoTime() - startedAt) / 1_000_000_000);
    }

    @Override
    public void add(Result result) {
        results.add(result);
        System.err.println(Table.row(result));
    }

    @Override
    public void fail(String what, Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        String line =
                "FAILED: %s, %s: %s".formatted(part, what, cause.getMessage() == null ? cause : cause.getMessage());
        failures.add(line);
        System.err.println(line);
    }

    boolean hasFailures() {
        return !failures.isEmpty();
    }

    void print() {
        System.out.println(Table.of(results));
        failures.forEach(System.out::println);
    }
}
