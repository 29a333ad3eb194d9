package io.parley.streaming.user.route;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.journal.JournalEventLoop;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Lets connecting clients in a few at a time, in the order that they came. After a restart they all come at once, and
 * would otherwise all be late together. For the {@link JournalEventLoop} only.
 */
final class AdmissionQueue {

    static final int AT_A_TIME = 256;
    static final int MAX_WAITING = 20_000;

    private static final Logger LOG = Logger.getLogger(AdmissionQueue.class);
    private static final Duration SUMMARY_EVERY = Duration.ofSeconds(10);

    private record Waiting(long userId, BooleanSupplier hasLeft, UniEmitter<? super Void> client) {}

    /** What happened to the clients that had to wait, since the last line in the log. */
    private static final class Summary {
        int admitted;
        int left;
        int refused;
    }

    private final Queue<Waiting> queue = new ArrayDeque<>();
    private final Multiset<Long> waitingUsers = HashMultiset.create();
    private final JournalEventLoop loop;
    private final int maxPerUser;
    private int admitted;
    private @Nullable Summary summary;

    AdmissionQueue(JournalEventLoop loop, int maxPerUser) {
        this.loop = loop;
        this.maxPerUser = maxPerUser;
    }

    /** Ends when it is the client's turn, and the caller must then {@link #release} it. Fails with a 503 otherwise. */
    Uni<Void> acquire(long userId, BooleanSupplier hasLeft) {
        return Uni.createFrom().emitter(client -> {
            if (admitted < AT_A_TIME) {
                admitted++;
                client.complete(null);
            } else {
                enqueue(new Waiting(userId, hasLeft, client));
            }
        });
    }

    void release() {
        while (!queue.isEmpty()) {
            Waiting next = queue.remove();
            waitingUsers.remove(next.userId());
            if (!next.hasLeft().getAsBoolean()) {
                summary().admitted++;
                next.client().complete(null);
                return;
            }
            summary().left++;
            next.client().fail(tooMany());
        }
        admitted--;
    }

    private void enqueue(Waiting waiting) {
        if (queue.size() >= MAX_WAITING || waitingUsers.count(waiting.userId()) >= maxPerUser) {
            summary().refused++;
            waiting.client().fail(tooMany());
        } else {
            queue.add(waiting);
            waitingUsers.add(waiting.userId());
        }
    }

    private Summary summary() {
        if (summary == null) {
            Summary started = new Summary();
            loop.after(SUMMARY_EVERY, () -> log(started));
            summary = started;
        }
        return summary;
    }

    private void log(Summary over) {
        summary = null;
        LOG.infof(
                "Streams queued to connect in the last %d s: %d admitted, %d left first, %d refused, %d still waiting",
                SUMMARY_EVERY.toSeconds(), over.admitted, over.left, over.refused, queue.size());
    }

    private static ApiException tooMany() {
        return ErrorCode.UNAVAILABLE.exception("Too many streams are connecting. Try again shortly.");
    }
}
