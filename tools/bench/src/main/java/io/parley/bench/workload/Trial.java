package io.parley.bench.workload;

import io.parley.bench.drive.CpuClock;
import io.parley.bench.drive.Driver;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Runs workloads for a time, and prints what they did and cost. */
public record Trial(Driver driver, CpuClock clock) {
    private static final int WARM_UP_STEPS = 8;

    /** A round's first second fills the queues, and is not measured. */
    private static final Duration RAMP = Duration.ofSeconds(1);

    /** Its figures, and how many cores the server took that was not being measured. */
    public record Round(List<Figure> figures, double idleCores) {}

    private record Reading(long count, long nanos) {
        double rateSince(Reading start) {
            return (count - start.count) * 1e9 / (nanos - start.nanos);
        }
    }

    public void warmUp(String label, Scenario workload, Duration length) throws InterruptedException {
        warmUp(label, List.of(workload), length);
    }

    /** Prints the rate along the way, so that one can see whether the warm-up was long enough. */
    public void warmUp(String label, List<Scenario> together, Duration length) throws InterruptedException {
        if (length.isZero()) {
            return;
        }
        System.err.printf("  %s, warming up, per second:", label);
        driver.run(() -> together.forEach(Scenario::start));
        for (int step = 0; step < WARM_UP_STEPS; step++) {
            Reading before = read(together);
            Thread.sleep(length.dividedBy(WARM_UP_STEPS).toMillis());
            System.err.printf(Locale.ROOT, " %,.0f", read(together).rateSince(before));
        }
        System.err.println();
        driver.await(() -> Future.all(together.stream().map(Scenario::stop).toList()));
    }

    public Round round(String label, Scenario workload, Duration length) throws InterruptedException {
        return round(label, workload, length, clock.names());
    }

    /** The clocks are read while the workload rests, so that reading them delays nothing, and work that trails is counted. */
    Round round(String label, Scenario workload, Duration length, Set<String> processes) throws InterruptedException {
        CpuClock.Reading cpu = clock.read();
        long earlier = driver.call(workload::count);
        driver.run(workload::start);
        Thread.sleep(RAMP.toMillis());
        driver.run(workload::measureFromNow);
        Reading before = read(List.of(workload));
        Thread.sleep(length.toMillis());
        double rate = read(List.of(workload)).rateSince(before);
        driver.await(workload::stop);
        CpuClock.Usage usage = clock.since(cpu);
        List<Figure> figures = driver.call(() -> workload.figures(rate));
        System.err.printf(
                "  %s: %s%n    CPU, microseconds each: %s%n",
                label,
                figures.stream().map(Figure::shown).collect(Collectors.joining(", ")),
                usage.perOperation(processes, driver.call(workload::count) - earlier));
        return new Round(figures, usage.coresWithout(processes));
    }

    private Reading read(List<Scenario> workloads) {
        return driver.call(
                () -> new Reading(workloads.stream().mapToLong(Scenario::count).sum(), System.nanoTime()));
    }
}
