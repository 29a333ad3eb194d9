package io.parley.testing;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/** Only for what may trail a write: events, cached profiles and revocation. Everything else is asserted at once. */
public final class Eventually {
    public static final Duration TIMEOUT = Duration.ofSeconds(60);

    private Eventually() {}

    public static void holds(ThrowingRunnable assertion) {
        holdsWithin(TIMEOUT, assertion);
    }

    public static void holdsWithin(Duration timeout, ThrowingRunnable assertion) {
        Awaitility.await()
                .pollDelay(Duration.ZERO)
                .pollInterval((count, last) -> Duration.ofMillis(Math.min(200, 20L * count)))
                .pollInSameThread()
                .atMost(timeout)
                .untilAsserted(assertion);
    }

    /** For the length of a fault, never for waiting on a result. */
    public static void pause(Duration length) {
        try {
            Thread.sleep(length.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
