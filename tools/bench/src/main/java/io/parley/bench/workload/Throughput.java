package io.parley.bench.workload;

import io.parley.bench.drive.ClientLoop;
import io.vertx.core.Future;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Clients that each take their next step as soon as the last has ended. */
public final class Throughput implements Scenario {
    private final String name;
    private final List<Supplier<Future<?>>> steps;
    private final LongSupplier count;
    private final List<Party> parties;
    private List<ClientLoop> loops = List.of();

    Throughput(String name, List<Supplier<Future<?>>> steps, LongSupplier count, List<Party> parties) {
        this.name = name;
        this.steps = steps;
        this.count = count;
        this.parties = parties;
    }

    /** Counts the steps that have ended. */
    public static Throughput ofSteps(String name, List<Supplier<Future<?>>> steps) {
        return ofSteps(name, steps, List.of());
    }

    static Throughput ofSteps(String name, List<Supplier<Future<?>>> steps, List<Party> parties) {
        LongAdder ended = new LongAdder();
        List<Supplier<Future<?>>> counted = steps.stream()
                .<Supplier<Future<?>>>map(step -> () -> step.get().onSuccess(done -> ended.increment()))
                .toList();
        return new Throughput(name, counted, ended::sum, parties);
    }

    @Override
    public void start() {
        loops = steps.stream().map(ClientLoop::start).toList();
    }

    @Override
    public long count() {
        return count.getAsLong();
    }

    @Override
    public Future<Void> stop() {
        return Future.all(loops.stream().map(ClientLoop::stop).toList())
                .compose(stopped ->
                        Future.all(parties.stream().map(Party::settled).toList()))
                .mapEmpty();
    }

    @Override
    public List<Figure> figures(double perSecond) {
        return List.of(new Figure(name, perSecond, Figure.Unit.PER_SECOND));
    }

    @Override
    public Future<Void> end() {
        return Future.all(parties.stream().map(Party::end).toList()).mapEmpty();
    }
}
