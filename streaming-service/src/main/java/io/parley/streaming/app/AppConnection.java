package io.parley.streaming.app;

import io.parley.journal.JournalEventLoop;
import io.parley.runtime.Failures;
import io.parley.streaming.transport.BoundedTransport;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/**
 * One connection to an app stream.
 *
 * @param stream as it was when the connection took it over
 * @param openedAt by the clock of {@code AccessCache.now}
 */
record AppConnection(AppStream stream, String tokenId, BoundedTransport transport, long openedAt) {
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(1);
    private static final Logger LOG = Logger.getLogger(AppConnection.class);

    /** Takes a step on the loop again and again until the connection ends, with a pause after each that fails. */
    void repeat(JournalEventLoop loop, Supplier<Uni<? extends Void>> step) {
        if (transport.hasEnded()) {
            return;
        }
        Runnable again = () -> repeat(loop, step);
        Uni.createFrom().<Void>deferred(step).subscribe().with(done -> loop.execute(again), failure -> {
            // An outage has been logged by whatever met it.
            if (!Failures.isOutage(failure)) {
                LOG.warnf("App stream %d will try again after %s", stream.id(), failure);
            }
            loop.after(PAUSE_AFTER_FAILURE, again);
        });
    }
}
