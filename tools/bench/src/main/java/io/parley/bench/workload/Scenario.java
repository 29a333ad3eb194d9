package io.parley.bench.workload;

import io.vertx.core.Future;
import java.util.List;

/** Clients that are set up once, and then run and rest in turn. For the driver's thread only. */
public interface Scenario {
    void start();

    /** How many operations there have been in all. */
    long count();

    /** What follows, up to the next stop, is measured. */
    default void measureFromNow() {}

    /** Ends when nothing is under way any more. Fails if an answer, a frame or their order was wrong. */
    Future<Void> stop();

    /** Of the round that has just stopped, in which the count rose at this rate. */
    List<Figure> figures(double perSecond);

    /** Makes the last checks, and closes the sockets. */
    Future<Void> end();
}
