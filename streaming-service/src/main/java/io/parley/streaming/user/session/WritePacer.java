package io.parley.streaming.user.session;

import java.time.Duration;

/**
 * A write to a socket costs far more than a frame. So the more streams an entry is for, the more time each leaves
 * between its writes: 15 ms in a room of 100, and twice that while it is busy. Frames that come quicker share a write.
 */
final class WritePacer {
    private static final long NANOS_PER_RECIPIENT = 150_000;
    private static final Duration LONGEST_INTERVAL = Duration.ofMillis(80);

    private long startedAt;
    private boolean busy;

    /** Negative if the next write is due. */
    Duration delay(int recipients, long now) {
        long interval = Math.min(NANOS_PER_RECIPIENT * recipients * (busy ? 2 : 1), LONGEST_INTERVAL.toNanos());
        return Duration.ofNanos(interval - (now - startedAt));
    }

    void started(long now) {
        startedAt = now;
    }

    void finished(boolean hadSeveralEntries) {
        busy = hadSeveralEntries;
    }
}
