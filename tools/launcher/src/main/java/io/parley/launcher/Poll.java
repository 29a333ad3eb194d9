package io.parley.launcher;

import java.io.IOException;
import java.time.Duration;

/** Waits for things that cannot announce themselves, such as the exit of a process that is not our child. */
public final class Poll {
    private static final Duration INTERVAL = Duration.ofMillis(200);

    @FunctionalInterface
    public interface Condition {
        boolean holds() throws IOException, InterruptedException;
    }

    private Poll() {}

    /** Returns whether the condition came to hold in time. */
    public static boolean until(Duration timeout, Condition condition) throws IOException, InterruptedException {
        long start = System.nanoTime();
        while (!condition.holds()) {
            if (System.nanoTime() - start > timeout.toNanos()) {
                return false;
            }
            pause();
        }
        return true;
    }

    public static void pause() throws InterruptedException {
        Thread.sleep(INTERVAL.toMillis());
    }
}
