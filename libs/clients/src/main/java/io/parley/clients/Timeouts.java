package io.parley.clients;

import io.parley.runtime.TickTimer;

/**
 * How long a call may take, in {@link TickTimer#HALF_SECONDS}.
 *
 * @param total until its answer, however busy the server shows itself to be
 * @param idle without a sign of life
 * @param anyAnswerCounts whether an answer to another call is such a sign. If not, only this call's own heartbeats are,
 *     since one address may stand for many servers.
 */
record Timeouts(int total, int idle, boolean anyAnswerCounts) {
    /** Five seconds. */
    static final int IDLE = 10;

    static final Timeouts REQUEST = ofSeconds(20);

    // An internal call times out before the request that made it, so that request can still report the error.
    static final Timeouts INTERNAL_CALL = ofSeconds(10);
    static final Timeouts SLOW_INTERNAL_CALL = ofSeconds(15);

    /** A WebSocket's handshake gets no heartbeats. */
    static final Timeouts OPENING = REQUEST.countingAnyAnswer();

    /** Uploads and long polls, which the service bounds. They outlast a proxy that drops heartbeats, given other calls. */
    static final Timeouts UNBOUNDED = new Timeouts(Integer.MAX_VALUE, IDLE, true);

    static Timeouts ofSeconds(int seconds) {
        return new Timeouts(2 * seconds, IDLE, false);
    }

    Timeouts countingAnyAnswer() {
        return new Timeouts(total, idle, true);
    }

    /** What is left for another attempt. */
    Timeouts less(int waited, int waitedIdle) {
        return new Timeouts(total - waited, idle - waitedIdle, anyAnswerCounts);
    }

    boolean isExhausted() {
        return total <= 0 || idle <= 0;
    }
}
