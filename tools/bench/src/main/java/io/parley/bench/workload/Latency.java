package io.parley.bench.workload;

import io.parley.bench.drive.Driver;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.List;
import org.HdrHistogram.Histogram;

/** From send to receipt, at a fixed arrival rate. A send that is held up by the one before it is timed from when it was due. */
public final class Latency {
    public static final int AUDIENCE = 100;

    private static final int PER_SECOND = 20;

    private final Histogram nanos = new Histogram(3);
    private final Histogram measured = new Histogram(3);
    private final List<Long> dueAt = new ArrayList<>();
    private Future<Void> lastSend = Future.succeededFuture();

    private Latency() {}

    public static List<Figure> measure(Trial trial) throws InterruptedException {
        return new Latency().run(trial);
    }

    private List<Figure> run(Trial trial) throws InterruptedException {
        Party party =
                Party.of(trial, 0, AUDIENCE, number -> nanos.recordValue(System.nanoTime() - dueAt.get(number - 1)));
        Driver driver = trial.driver();
        long timer = driver.await(
                () -> Future.succeededFuture(driver.vertx().setPeriodic(1_000 / PER_SECOND, tick -> send(party))));
        // Not what comes later: reading every process's clock then takes a core for a second.
        var unused = trial.rateOf(dueAt::size, nanos::reset, () -> measured.add(nanos));
        driver.vertx().cancelTimer(timer);
        driver.await(() -> lastSend);
        Workloads.end(trial, List.of(party));
        return List.of(percentile(50), percentile(99));
    }

    private void send(Party party) {
        dueAt.add(System.nanoTime());
        lastSend = lastSend.compose(acknowledged -> party.send());
    }

    private Figure percentile(int percent) {
        return new Figure(
                "One room, %d sockets, %d messages/s: p%d".formatted(AUDIENCE, PER_SECOND, percent),
                measured.getValueAtPercentile(percent) / 1e6,
                Figure.Unit.MILLISECONDS);
    }
}
