package io.parley.bench.workload;

import io.parley.bench.drive.Chat;
import io.parley.bench.drive.CpuClock;
import io.parley.bench.drive.Driver;
import io.parley.bench.drive.Loop;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** One server's turn at the workloads. */
public record Trial(Driver driver, Chat chat, Duration warmUp, Duration length) {
    private static final int WARM_UP_STEPS = 8;

    /** A JVM that has compiled nothing yet, met by all the clients at once, is so slow that it passes for frozen. */
    private static final Duration BETWEEN_CLIENTS = Duration.ofMillis(250);

    /** Lets the load run through the warm-up and the measurement, and gives how fast its count rose in the latter. */
    double rateOf(LongSupplier count, Runnable onceWarm, Runnable onceOver) throws InterruptedException {
        warm(count);
        CpuClock cpuBefore = CpuClock.read(chat.processes());
        Reading before = read(count, onceWarm);
        Thread.sleep(length.toMillis());
        Reading after = read(count, onceOver);
        long operations = after.count() - before.count();
        System.err.printf(
                "  CPU, microseconds each: %s%n",
                CpuClock.read(chat.processes()).perOperationSince(cpuBefore, operations));
        return after.rateSince(before);
    }

    /** Prints the rate along the way, so that one can see whether the warm-up was long enough. */
    private void warm(LongSupplier count) throws InterruptedException {
        System.err.print("  Warming up, per second:");
        for (int step = 0; step < WARM_UP_STEPS; step++) {
            Reading before = read(count, () -> {});
            Thread.sleep(warmUp.dividedBy(WARM_UP_STEPS).toMillis());
            System.err.printf(Locale.ROOT, " %,.0f", read(count, () -> {}).rateSince(before));
        }
        System.err.println();
    }

    /** Runs each step over and over for as long as it takes to measure the count. */
    double rateOf(List<Supplier<Future<?>>> steps, LongSupplier count) throws InterruptedException {
        List<Loop> loops = new ArrayList<>();
        for (Supplier<Future<?>> step : steps) {
            loops.add(driver.await(() -> Future.succeededFuture(Loop.start(step))));
            Thread.sleep(BETWEEN_CLIENTS.toMillis());
        }
        double rate = rateOf(count, () -> {}, () -> {});
        driver.await(() -> Future.all(loops.stream().map(Loop::stop).toList()));
        return rate;
    }

    private record Reading(long count, long nanos) {
        double rateSince(Reading start) {
            return (count - start.count) * 1e9 / (nanos - start.nanos);
        }
    }

    private Reading read(LongSupplier count, Runnable also) {
        return driver.await(() -> {
            also.run();
            return Future.succeededFuture(new Reading(count.getAsLong(), System.nanoTime()));
        });
    }
}
