package io.parley.bench.alone;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterators;
import com.google.common.collect.Maps;
import io.parley.bench.drive.ClientLoop;
import io.parley.bench.drive.Driver;
import io.parley.bench.workload.Figure;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.HdrHistogram.Histogram;

/** The median time of a request that is made over and over, one at a time. */
final class Timing {
    private Timing() {}

    static Figure median(String name, Driver driver, Duration length, Supplier<Future<?>> request)
            throws InterruptedException {
        return median(name, driver, length, length, request);
    }

    static Figure median(String name, Driver driver, Duration warmUp, Duration length, Supplier<Future<?>> request)
            throws InterruptedException {
        return medians(Map.of(name, request), driver, warmUp, length).get(0);
    }

    /** The requests take turns, in the map's order, so that the machine's drift touches them alike. */
    static List<Figure> medians(
            Map<String, Supplier<Future<?>>> requests, Driver driver, Duration warmUp, Duration length)
            throws InterruptedException {
        Map<String, Histogram> nanos = Maps.toMap(requests.keySet(), name -> new Histogram(3));
        Iterator<Map.Entry<String, Histogram>> turns = Iterators.cycle(nanos.entrySet());
        ClientLoop loop = driver.await(() -> Future.succeededFuture(ClientLoop.start(() -> {
            Map.Entry<String, Histogram> turn = turns.next();
            long start = System.nanoTime();
            return requireNonNull(requests.get(turn.getKey()))
                    .get()
                    .onSuccess(answered -> turn.getValue().recordValue(System.nanoTime() - start));
        })));
        Thread.sleep(warmUp.toMillis());
        driver.run(() -> nanos.values().forEach(Histogram::reset));
        Thread.sleep(length.toMillis());
        driver.await(loop::stop);
        return nanos.entrySet().stream()
                .map(timed -> new Figure(
                        timed.getKey(), timed.getValue().getValueAtPercentile(50) / 1e6, Figure.Unit.MILLISECONDS))
                .toList();
    }
}
