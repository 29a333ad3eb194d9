package io.parley.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Stages races. */
public final class Parallel {
    private Parallel() {}

    public static void each(Runnable... tasks) {
        run(tasks.length, index -> {
            tasks[index].run();
            return index;
        });
    }

    /** Starts the tasks at the same moment, and gives their results in order. */
    public static <T> List<T> run(int tasks, IntFunction<T> task) {
        ExecutorService threads = Executors.newFixedThreadPool(tasks);
        CyclicBarrier start = new CyclicBarrier(tasks);
        try {
            List<Future<T>> running = IntStream.range(0, tasks)
                    .mapToObj(index -> threads.submit(() -> {
                        start.await();
                        return task.apply(index);
                    }))
                    .toList();
            List<T> results = new ArrayList<>();
            for (Future<T> result : running) {
                results.add(result.get());
            }
            return results;
        } catch (ExecutionException | InterruptedException e) {
            throw new AssertionError("A parallel task failed", e);
        } finally {
            threads.shutdownNow();
        }
    }
}
