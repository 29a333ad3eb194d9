package io.parley.fuzzing;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * Tells linear work from quadratic by this thread's CPU time, which a busy machine does not add to. For an input 32 times
 * as long, the one costs 32 times as much and the other 1,024 times, and the line is drawn far from both.
 */
public final class Growth {
    private static final int FACTOR = 32;
    private static final int TOLERATED = 6 * FACTOR;
    private static final int ATTEMPTS = 5;

    /** Below this, the clock and the compiler say more than the code does. */
    private static final long NEGLIGIBLE = Duration.ofMillis(20).toNanos();

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private Growth() {}

    /** The size should be one at which quadratic work would take well over 20 ms. */
    public static <T> boolean isLinear(int size, IntFunction<T> inputOfSize, Consumer<T> work) {
        T small = inputOfSize.apply(size / FACTOR);
        T large = inputOfSize.apply(size);
        // The first run loads classes, which would pass for the cost of the small input.
        work.accept(small);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            long allowed = Math.max(NEGLIGIBLE, TOLERATED * Math.min(cost(work, small), cost(work, small)));
            if (cost(work, large) <= allowed) {
                return true;
            }
        }
        return false;
    }

    /** For a text that is one unit over and over, of about that length. */
    public static boolean isLinearInRunsOf(String unit, int length, Consumer<String> work) {
        return isLinear(length / unit.length(), unit::repeat, work);
    }

    private static <T> long cost(Consumer<T> work, T input) {
        long before = THREADS.getCurrentThreadCpuTime();
        work.accept(input);
        return THREADS.getCurrentThreadCpuTime() - before;
    }
}
