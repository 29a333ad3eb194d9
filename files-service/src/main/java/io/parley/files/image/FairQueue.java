package io.parley.files.image;

import static java.util.Objects.requireNonNull;

import io.parley.errors.ErrorCode;
import io.smallrye.mutiny.Uni;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** Runs a few jobs at once, round-robin by user. A user has one job running at most, which leaves room for another's. */
final class FairQueue {
    static final int MAX_WAITING_PER_USER = 256;

    private final Supplier<Executor> callersContext;

    /** The waiting jobs of each user who has one running or waiting. */
    private final Map<Long, Queue<Runnable>> active = new HashMap<>();

    /** Those of the users with none running, next first. */
    private final Queue<Queue<Runnable>> ready = new ArrayDeque<>();

    private int freeSlots;

    FairQueue(int slots, Supplier<Executor> callersContext) {
        this.freeSlots = slots;
        this.callersContext = callersContext;
    }

    /** A job keeps its slot to its end even if the caller cancels, since a decoder cannot be stopped. */
    <T> Uni<T> submit(long userId, Supplier<Uni<? extends T>> job) {
        return Uni.createFrom().emitter(result -> {
            Executor context = callersContext.get();
            Uni<T> run = Uni.createFrom().<T>deferred(job).onTermination().invoke(() -> finish(userId));
            add(userId, () -> context.execute(() -> run.subscribe().with(result::complete, result::fail)));
        });
    }

    private synchronized void add(long userId, Runnable start) {
        Queue<Runnable> jobs = active.get(userId);
        if (jobs == null) {
            jobs = new ArrayDeque<>();
            active.put(userId, jobs);
            ready.add(jobs);
        }
        if (jobs.size() == MAX_WAITING_PER_USER) {
            throw ErrorCode.RATE_LIMITED.exception(
                    "At most " + MAX_WAITING_PER_USER + " of a user's files may wait to be read. Try again shortly.");
        }
        jobs.add(start);
        startNext();
    }

    private synchronized void finish(long userId) {
        freeSlots++;
        Queue<Runnable> jobs = requireNonNull(active.get(userId));
        if (jobs.isEmpty()) {
            active.remove(userId);
        } else {
            ready.add(jobs);
        }
        startNext();
    }

    private void startNext() {
        if (freeSlots > 0 && !ready.isEmpty()) {
            freeSlots--;
            ready.remove().remove().run();
        }
    }
}
