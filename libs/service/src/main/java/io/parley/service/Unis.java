package io.parley.service;

import io.smallrye.mutiny.CompositeException;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Shorthands that keep reactive chains flat. */
public final class Unis {
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(1);

    private static final Logger LOG = Logger.getLogger(Unis.class);

    private Unis() {}

    public static <T> Uni<T> just(T item) {
        return Uni.createFrom().item(item);
    }

    public static Uni<Void> done() {
        return Uni.createFrom().voidItem();
    }

    /**
     * Runs two steps side by side, each to its end. At most one of them may use the Hibernate session. If both fail, the
     * first speaks.
     */
    public static <A, B, R> Uni<R> both(Uni<A> first, Uni<B> second, BiFunction<A, B, R> combine) {
        return Uni.combine()
                .all()
                .unis(first, second)
                .collectFailures()
                .with(combine)
                .onFailure(CompositeException.class)
                .transform(failures -> failures.getCauses().get(0));
    }

    public static Executor on(Context context) {
        return step -> context.runOnContext(ignored -> step.run());
    }

    public static Executor currentContext() {
        return on(Vertx.currentContext());
    }

    /** For a Kafka consumer, which must not pass an event until it has dealt with it. */
    public static <T> Uni<T> untilItWorks(String task, Supplier<Uni<? extends T>> attempt) {
        // Retries start on a timer's thread, and Hibernate works only on the consumer's own.
        return Uni.createFrom()
                .<T>deferred(attempt)
                .runSubscriptionOn(currentContext())
                .onFailure()
                .invoke(failure -> LOG.warnf("Could not %s, and will try again: %s", task, failure.getMessage()))
                .onFailure()
                .retry()
                .withBackOff(Duration.ofMillis(50), LONGEST_PAUSE)
                .indefinitely();
    }
}
