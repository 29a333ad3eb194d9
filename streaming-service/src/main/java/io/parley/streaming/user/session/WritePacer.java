package io.parley.streaming.user.session;

import io.parley.journal.JournalEventLoop;
import java.time.Duration;

/**
 * A write to a socket costs far more than a frame. So the more streams an entry is for, the more time each leaves
 * between its writes: 15 ms in a channel of 100. Frames that come quicker share a write. A busy stream waits twice as long,
 * unless it has enough frames by then.
 */
final class WritePacer {
    private static final long NANOS_PER_RECIPIENT = 150_000;
    private static final Duration LONGEST_INTERVAL = Duration.ofMillis(80);

    /** Past this, more frames in a write save little. */
    private static final int ENOUGH_ENTRIES = 6;

    private final JournalEventLoop loop;
    private final PendingOffsets pending;

    private long startedAt;
    private boolean busy;

    WritePacer(JournalEventLoop loop, PendingOffsets pending) {
        this.loop = loop;
        this.pending = pending;
    }

    void schedule(int recipients, Runnable write) {
        long interval = NANOS_PER_RECIPIENT * recipients;
        loop.after(remainderOf(interval), () -> {
            if (busy && pending.count() < ENOUGH_ENTRIES) {
                loop.after(remainderOf(2 * interval), write);
            } else {
                write.run();
            }
        });
    }

    void started() {
        startedAt = loop.nanoTime();
    }

    void finished() {
        busy = pending.count() > 1;
    }

    /** Negative if the interval is over. */
    private Duration remainderOf(long intervalNanos) {
        return Duration.ofNanos(Math.min(intervalNanos, LONGEST_INTERVAL.toNanos()) - (loop.nanoTime() - startedAt));
    }
}
