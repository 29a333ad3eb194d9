package io.parley.bench.drive;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The processor time that each process uses, its living children included, and the driver's own. */
public final class CpuClock {
    private static final String DRIVER = "driver";

    private static final double QUIET_CORES = 0.4;
    private static final Duration QUIET_FOR = Duration.ofMillis(400);
    private static final int QUIET_TRIES = 15;

    /** By name and then by pid, so that a child that ends takes nothing off the others' time. */
    public record Reading(long nanos, Map<String, Map<Long, Long>> used) {}

    /** Nanoseconds, by the wall clock and of each process. */
    public record Usage(long elapsed, Map<String, Long> used) {
        /** Microseconds for each operation, of these processes and the driver, the costliest first. */
        public String perOperation(Set<String> names, long operations) {
            return used.entrySet().stream()
                    .filter(process ->
                            names.contains(process.getKey()) || process.getKey().equals(DRIVER))
                    .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                    .map(process -> String.format(
                            Locale.ROOT, "%s %.1f", process.getKey(), process.getValue() / 1e3 / operations))
                    .collect(Collectors.joining(", "));
        }

        /** How many cores the servers' processes kept busy, but for these. */
        public double coresWithout(Set<String> names) {
            return used.entrySet().stream()
                            .filter(process -> !names.contains(process.getKey())
                                    && !process.getKey().equals(DRIVER))
                            .mapToDouble(Map.Entry::getValue)
                            .sum()
                    / elapsed;
        }
    }

    private final Map<String, ProcessHandle> processes;

    /** Finding a process's children reads all of /proc, so only those that have any are asked again. */
    private final List<ProcessHandle> parents;

    public CpuClock(Map<String, ProcessHandle> servers) {
        processes = new TreeMap<>(servers);
        processes.put(DRIVER, ProcessHandle.current());
        parents = servers.values().stream()
                .filter(process -> process.children().findAny().isPresent())
                .toList();
    }

    public Set<String> names() {
        return processes.keySet();
    }

    public Reading read() {
        Map<String, Map<Long, Long>> used = new HashMap<>();
        processes.forEach((name, process) -> used.put(
                name,
                Stream.concat(Stream.of(process), parents.contains(process) ? process.descendants() : Stream.empty())
                        .collect(Collectors.toMap(ProcessHandle::pid, CpuClock::nanosOf))));
        return new Reading(System.nanoTime(), used);
    }

    public Usage since(Reading start) {
        Reading now = read();
        Map<String, Long> used = new TreeMap<>();
        now.used().forEach((name, byPid) -> {
            Map<Long, Long> before = start.used().getOrDefault(name, Map.of());
            byPid.forEach((pid, nanos) ->
                    used.merge(name, Math.max(0, nanos - before.getOrDefault(pid, 0L)), Long::sum));
        });
        return new Usage(now.nanos() - start.nanos(), used);
    }

    /** Gives what the last load left behind, such as compiling, a few seconds to end. */
    public void awaitQuiet() throws InterruptedException {
        for (int tries = 0; tries < QUIET_TRIES; tries++) {
            Reading start = read();
            Thread.sleep(QUIET_FOR.toMillis());
            if (since(start).coresWithout(Set.of()) < QUIET_CORES) {
                return;
            }
        }
    }

    private static long nanosOf(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO).toNanos();
    }
}
