package io.parley.streaming.user.session;

/**
 * Limits the pings that confirm frames. A quiet stream gets one after each frame. A busy stream gets one per heartbeat.
 */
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
