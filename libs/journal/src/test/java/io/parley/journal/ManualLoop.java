package io.parley.journal;

import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Supplier;

/** A loop on the test's own thread, whose time passes only when the test says so. */
public final class ManualLoop implements JournalEventLoop {

    private record Task(long due, long order, Runnable step) {}

    private final Queue<Task> tasks =
            new PriorityQueue<>(Comparator.comparingLong(Task::due).thenComparingLong(Task::order));
    private long now;
    private long added;

    @Override
    public void execute(Runnable step) {
        after(Duration.ZERO, step);
    }

    @Override
    public void after(Duration delay, Runnable step) {
        tasks.add(new Task(now + (delay.toMillis() < 1 ? 0 : delay.toNanos()), added++, step));
    }

    @Override
    public long nanoTime() {
        return now;
    }

    @Override
    public <T> Uni<T> onDatabaseContext(Supplier<Uni<? extends T>> work) {
        return Uni.createFrom().<T>deferred(work).emitOn(this);
    }

    public void advance(long millis) {
        long end = now + Duration.ofMillis(millis).toNanos();
        while (!tasks.isEmpty() && tasks.element().due() <= end) {
            Task next = tasks.remove();
            now = next.due();
            next.step().run();
        }
        now = end;
    }

    /** Gives its answer once so much time has passed. */
    public <T> Uni<T> delayed(long millis, Supplier<T> answer) {
        return Uni.createFrom()
                .emitter(waiting -> after(Duration.ofMillis(millis), () -> {
                    try {
                        waiting.complete(answer.get());
                    } catch (RuntimeException failure) {
                        waiting.fail(failure);
                    }
                }));
    }
}
