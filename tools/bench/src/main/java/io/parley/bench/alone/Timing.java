package io.parley.bench.alone;

import io.parley.bench.drive.ClientLoop;
import io.parley.bench.drive.Driver;
import io.parley.bench.workload.Figure;
import io.vertx.core.Future;
import java.time.Duration;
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
        Histogram nanos = new Histogram(3);
        ClientLoop loop = driver.await(() -> Future.succeededFuture(ClientLoop.start(() -> {
            long start = System.nanoTime();
            return request.get().onSuccess(answered -> nanos.recordValue(System.nanoTime() - start));
        })));
        Thread.sleep(warmUp.toMillis());
        driver.run(nanos::reset);
        Thread.sleep(length.toMillis());
        driver.await(loop::stop);
        return new Figure(name, nanos.getValueAtPercentile(50) / 1e6, Figure.Unit.MILLISECONDS);
    }
}
