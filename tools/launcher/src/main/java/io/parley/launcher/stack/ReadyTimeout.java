package io.parley.launcher.stack;

import io.parley.launcher.Poll;
import java.io.IOException;
import java.time.Duration;
import java.util.function.Supplier;

/** How long a process may take to become ready: one period, and another after each in which it was busy. */
record ReadyTimeout(Duration period, Duration busyCpuTime, int maxPeriods) {
    static final ReadyTimeout DEFAULT = new ReadyTimeout(Duration.ofMinutes(5), Duration.ofSeconds(10), 12);

    /** Returns whether it became ready. */
    boolean await(Poll.Condition ready, Supplier<Duration> cpuTime) throws IOException, InterruptedException {
        for (int periods = 0; periods < maxPeriods; periods++) {
            Duration before = cpuTime.get();
            if (Poll.until(period, ready)) {
                return true;
            }
            if (cpuTime.get().minus(before).compareTo(busyCpuTime) < 0) {
                return false;
            }
        }
        return false;
    }
}
