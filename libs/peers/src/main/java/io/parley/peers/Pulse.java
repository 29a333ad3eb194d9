package io.parley.peers;

import io.netty.channel.ConnectTimeoutException;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.impl.ContextInternal;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Tells a process that is slow from one that is frozen or cut off, which no timeout can. While work is waiting for it, the
 * process is probed; if it answers no probe for nearly two seconds, it is silent, and the work fails.
 */
public final class Pulse {
    /** How long a probe should wait for its answer. */
    public static final Duration PROBE_TIMEOUT = Duration.ofSeconds(2);

    private static final Duration BEAT = Duration.ofMillis(200);

    /** Counted in beats rather than time, so that a pause of this process is not blamed on the other. */
    private static final int BEATS_TO_ANSWER = 9;

    /** Probes add to the load of a process that is merely slow. */
    private static final int BEATS_BETWEEN_PROBES = 2;

    private final Vertx vertx;
    private final Supplier<Future<?>> probe;
    private volatile boolean silent;
    private boolean examining;
    private boolean answered;

    /** The probe succeeds on any sign of life. A refused connection is one: work then fails at once by itself. */
    public Pulse(Vertx vertx, Supplier<Future<?>> probe) {
        this.vertx = vertx;
        this.probe = probe;
    }

    /** Whether a connection or an answer did not come in time, as opposed to being refused. */
    public static boolean isTimeout(Throwable failure) {
        return failure instanceof TimeoutException || failure instanceof ConnectTimeoutException;
    }

    /** The work's outcome, or a {@link TimeoutException}. Work for a process that is silent already does not start. */
    public <T> Future<T> watch(Supplier<Future<T>> work) {
        return watch(work, List.of(this));
    }

    /** Examines a whole group at once, so that whoever turns to the next of them need not wait all over again. */
    <T> Future<T> watch(Supplier<Future<T>> work, Collection<Pulse> group) {
        ContextInternal caller = (ContextInternal) vertx.getOrCreateContext();
        if (silent) {
            return caller.failedFuture(silence());
        }
        Promise<T> outcome = caller.promise();
        Future<T> started = work.get();
        long timer = caller.setPeriodic(BEAT.toMillis(), tick -> {
            group.forEach(Pulse::examine);
            if (silent) {
                outcome.tryFail(silence());
            }
        });
        started.onComplete(outcome::tryComplete, outcome::tryFail);
        return outcome.future().andThen(ended -> vertx.cancelTimer(timer));
    }

    private synchronized void examine() {
        if (!examining) {
            examining = true;
            answered = false;
            beat(0);
        }
    }

    private synchronized void beat(long beats) {
        if (answered && beats >= BEATS_BETWEEN_PROBES) {
            examining = false;
            return;
        }
        silent = !answered && beats >= BEATS_TO_ANSWER;
        ((ContextInternal) vertx.getOrCreateContext()).unwrap().setTimer(BEAT.toMillis(), tick -> beat(beats + 1));
        if (beats % BEATS_BETWEEN_PROBES == 0) {
            probe.get().onSuccess(life -> heard());
        }
    }

    private synchronized void heard() {
        answered = true;
        silent = false;
    }

    private static TimeoutException silence() {
        return new TimeoutException("It shows no sign of life");
    }
}
