package io.parley.bench.workload;

import io.parley.bench.drive.Chat;
import io.parley.bench.drive.Driver;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.HdrHistogram.Histogram;

/** From send to receipt, at a fixed arrival rate. A send that is held up by the one before it is timed from when it was due. */
public final class Latency implements Scenario {
    private final String name;
    private final Driver driver;
    private final Duration interval;
    private final Histogram nanos = new Histogram(3);
    private final List<Long> dueAt = new ArrayList<>();
    private final Party party;
    private Future<Void> lastSend = Future.succeededFuture();
    private int unmeasured;
    private long timer;

    public Latency(String name, Driver driver, Chat.Room room, int sockets, Duration interval) {
        this.name = name;
        this.driver = driver;
        this.interval = interval;
        this.party = Party.of(driver, room, sockets, this::onReceipt);
    }

    @Override
    public void start() {
        timer = driver.vertx().setPeriodic(interval.toMillis(), tick -> {
            dueAt.add(System.nanoTime());
            lastSend = lastSend.compose(acknowledged -> party.send());
        });
    }

    @Override
    public long count() {
        return dueAt.size();
    }

    @Override
    public void measureFromNow() {
        nanos.reset();
        unmeasured = dueAt.size();
    }

    @Override
    public Future<Void> stop() {
        driver.vertx().cancelTimer(timer);
        return lastSend.compose(acknowledged -> party.settled());
    }

    @Override
    public List<Figure> figures(double perSecond) {
        return List.of(Figure.percentile(name, nanos, 50), Figure.percentile(name, nanos, 99));
    }

    @Override
    public Future<Void> end() {
        return party.end();
    }

    private void onReceipt(int number) {
        if (number > unmeasured) {
            nanos.recordValue(System.nanoTime() - dueAt.get(number - 1));
        }
    }
}
