package io.parley.telemetry;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** A line for each request that is traced, failed or slow, or for all of them if that is asked for. */
@Singleton
final class RequestLog {
    /** In an outage every request fails, and logging them all would slow the recovery. */
    static final int MAX_TROUBLES_PER_SECOND = 20;

    private static final Duration SLOW = Duration.ofSeconds(2);
    private static final Logger LOG = Logger.getLogger(RequestLog.class);

    private final boolean logsAll;
    private long second;
    private int troubles;

    RequestLog(@ConfigProperty(name = "parley.log.all-requests", defaultValue = "false") boolean logsAll) {
        this.logsAll = logsAll;
    }

    void write(RequestContext.Summary handling) {
        if (wants(handling, System.nanoTime())) {
            RequestContext.Outcome outcome = handling.outcome();
            LOG.infof(
                    "%s %s %d in %d ms, request %s",
                    outcome.method(),
                    outcome.route(),
                    outcome.status(),
                    handling.took().toMillis(),
                    handling.requestId());
        }
    }

    boolean wants(RequestContext.Summary handling, long nanoTime) {
        boolean troubled = handling.outcome().isFault() || handling.took().compareTo(SLOW) >= 0;
        return logsAll || handling.traced() || (troubled && hasRoomIn(TimeUnit.NANOSECONDS.toSeconds(nanoTime)));
    }

    private synchronized boolean hasRoomIn(long thisSecond) {
        if (thisSecond != second) {
            second = thisSecond;
            troubles = 0;
        }
        return ++troubles <= MAX_TROUBLES_PER_SECOND;
    }
}
