package io.parley.streaming.user.session;

/** A conversation is confirmed frame by frame. A busy stream, where that would double the writes, waits for heartbeats. */
final class PingBudget {
    static final int PER_HEARTBEAT = 10;

    private int left = PER_HEARTBEAT;
    private int frames;

    void countFrame() {
        frames++;
    }

    boolean trySpend() {
        if (left == 0) {
            return false;
        }
        left--;
        return true;
    }

    void heartbeat() {
        left = frames > PER_HEARTBEAT ? 0 : PER_HEARTBEAT;
        frames = 0;
    }
}
