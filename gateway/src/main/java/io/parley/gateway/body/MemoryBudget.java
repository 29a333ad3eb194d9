package io.parley.gateway.body;

import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicLong;

/**
 * One bound on the memory that all requests take together, while they arrive and until they are answered. Only bytes
 * that have come count, so announcing a large body reserves nothing.
 */
@Singleton
public final class MemoryBudget {
    /** What a parser spends on a JSON value or a header line, however short its text. */
    private static final int BYTES_PER_PART = 128;

    /** Larger requests may not use the last quarter of the budget, so a flood of them does not block small ones. */
    private static final int SMALL_REQUEST_BYTES = 32 * 1024;

    private final long capacity;
    private final AtomicLong held = new AtomicLong();

    public MemoryBudget(BodySettings settings) {
        capacity = settings.maxHeldBytes();
    }

    public static long estimateBytes(int bytes, int parts) {
        return bytes + (long) parts * BYTES_PER_PART;
    }

    public static ApiException exhausted() {
        return ErrorCode.UNAVAILABLE.exception("The gateway holds as many bytes of requests as it may. Try again.");
    }

    public Share newShare() {
        return new Share();
    }

    public long held() {
        return held.get();
    }

    /** One request's part of the budget. */
    public final class Share {
        private long size;

        private Share() {}

        /** Always succeeds if no other request holds memory. Otherwise a valid request might never fit. */
        public synchronized boolean tryGrow(long bytes) {
            long ceiling = size + bytes <= SMALL_REQUEST_BYTES ? capacity : capacity - capacity / 4;
            long total = held.addAndGet(bytes);
            if (bytes > 0 && total > ceiling && total > size + bytes) {
                held.addAndGet(-bytes);
                return false;
            }
            size += bytes;
            return true;
        }

        /** A small reply is always allowed, since it may be an error or confirm a stored write. It still counts. */
        public synchronized boolean tryHoldReply(long bytes) {
            if (bytes > SMALL_REQUEST_BYTES) {
                return tryGrow(bytes);
            }
            held.addAndGet(bytes);
            size += bytes;
            return true;
        }

        synchronized void resize(long bytes) {
            if (!tryGrow(bytes - size)) {
                throw exhausted();
            }
        }

        public synchronized void release() {
            if (size > 0) {
                resize(0);
            }
        }
    }
}
