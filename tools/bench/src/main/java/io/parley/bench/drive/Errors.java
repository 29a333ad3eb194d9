package io.parley.bench.drive;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Counts what went wrong in a load that goes on regardless, and prints the first of each kind. */
public final class Errors {
    private final Map<String, Long> counts = new TreeMap<>();

    public void add(String kind, String detail) {
        if (counts.merge(kind, 1L, Long::sum) == 1) {
            System.err.printf("  The first of the %s: %s%n", kind, detail);
        }
    }

    public void add(String kind, long count) {
        if (count > 0) {
            counts.merge(kind, count, Long::sum);
        }
    }

    public long count() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    public void requireNone() {
        if (!counts.isEmpty()) {
            throw new IllegalStateException(counts.entrySet().stream()
                    .map(kind -> kind.getValue() + " " + kind.getKey())
                    .collect(Collectors.joining(", ")));
        }
    }
}
