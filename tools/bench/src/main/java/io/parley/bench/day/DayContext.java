package io.parley.bench.day;

import io.parley.bench.drive.Driver;
import io.parley.bench.drive.Errors;
import io.parley.bench.drive.Texts;
import io.parley.bench.parley.ParleyChat;
import io.parley.bench.parley.WebClient;
import io.vertx.core.Future;
import java.util.function.Supplier;
import org.HdrHistogram.Histogram;

/** What the working day's clients share: the server, and the counts of what they see. For the driver's thread only. */
final class DayContext {
    private static final int TRIES = 5;

    final Driver driver;
    final ParleyChat parley;
    final Texts texts = new Texts();
    final Errors errors = new Errors();
    final Histogram receipts = new Histogram(3);
    final Histogram badges = new Histogram(3);
    long markers;
    long channelFrames;

    private long measuredFrom = Long.MAX_VALUE;

    DayContext(Driver driver, ParleyChat parley) {
        this.driver = driver;
        this.parley = parley;
    }

    void measureFromNow() {
        measuredFrom = System.nanoTime();
        markers = 0;
        channelFrames = 0;
    }

    /** Leaves out what began in the warm-up. */
    void recordSince(Histogram nanos, long start) {
        if (start >= measuredFrom) {
            nanos.recordValue(System.nanoTime() - start);
        }
    }

    /** Each failure counts as an error, even if a later try succeeds. */
    Future<Void> withRetries(String errorKind, Supplier<Future<?>> call) {
        return attempt(errorKind, call, 0);
    }

    private Future<Void> attempt(String errorKind, Supplier<Future<?>> call, int failures) {
        return call.get().<Void>mapEmpty().recover(failure -> {
            errors.add(errorKind, String.valueOf(failure.getMessage()));
            return failures + 1 == TRIES
                    ? Future.failedFuture(failure)
                    : driver.after(WebClient.backOff(failures))
                            .compose(rested -> attempt(errorKind, call, failures + 1));
        });
    }
}
