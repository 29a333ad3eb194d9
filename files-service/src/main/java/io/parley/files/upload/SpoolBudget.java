package io.parley.files.upload;

import io.parley.errors.ErrorCode;
import java.util.HashMap;
import java.util.Map;

/** Only bytes that have come count, so announcing a large upload reserves nothing. */
final class SpoolBudget {
    private final long capacity;
    private final long perUser;
    private final Map<Long, Long> heldByUser = new HashMap<>();
    private long held;

    SpoolBudget(long capacity, long perUser) {
        this.capacity = Math.max(capacity, perUser);
        this.perUser = perUser;
    }

    synchronized void take(long userId, long bytes) {
        if (heldByUser.getOrDefault(userId, 0L) + bytes > perUser) {
            throw ErrorCode.RATE_LIMITED.exception("A user's uploads may hold at most " + perUser + " bytes at once.");
        }
        if (held + bytes > capacity) {
            throw ErrorCode.UNAVAILABLE.exception("Too many uploads are under way. Try again shortly.");
        }
        add(userId, bytes);
    }

    synchronized void giveBack(long userId, long bytes) {
        add(userId, -bytes);
    }

    private void add(long userId, long bytes) {
        held += bytes;
        heldByUser.merge(userId, bytes, Long::sum);
        heldByUser.remove(userId, 0L);
    }
}
