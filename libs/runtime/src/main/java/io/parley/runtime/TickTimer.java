package io.parley.runtime;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.vertx.core.Context;
import io.vertx.core.impl.ContextInternal;
import java.time.Duration;
import java.util.concurrent.ScheduledFuture;

/**
 * The clock of timeouts. A pause of this process counts as one tick however long it lasts, and so is not blamed on
 * whatever the process was waiting for.
 */
public record TickTimer(Duration length) {
    public static final TickTimer HALF_SECONDS = new TickTimer(Duration.ofMillis(500));

    /** On the context's event loop, until cancelled. */
    public ScheduledFuture<?> start(Context context, Runnable onTick) {
        long millis = length.toMillis();
        return ((ContextInternal) context)
                .nettyEventLoop()
                .scheduleWithFixedDelay(onTick, millis, millis, MILLISECONDS);
    }
}
