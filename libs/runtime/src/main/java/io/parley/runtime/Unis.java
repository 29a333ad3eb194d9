package io.parley.runtime;

import io.smallrye.mutiny.CompositeException;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.Collection;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Shorthands that keep reactive chains flat. */
public final class Unis {
    private Unis() {}

    public static <T> Uni<T> just(T item) {
        return Uni.createFrom().item(item);
    }

    public static Uni<Void> done() {
        return Uni.createFrom().voidItem();
    }

    /** Ends after the delay, on the current context. */
    public static Uni<Void> after(Duration delay) {
        return done().onItem().delayIt().by(delay).emitOn(currentContext());
    }

    /**
     * Runs two steps concurrently, each to its end. At most one of them may use the Hibernate session. If both fail, the
     * first's failure is propagated.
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

    /** For a scheduled job, whose next run makes up for one that failed. */
    public static Function<Uni<Void>, Uni<Void>> logAndContinue(Logger log, String warning) {
        return job -> job.onFailure()
                .invoke(failure -> log.warnf("%s: %s", warning, failure.getMessage()))
                .onFailure()
                .recoverWithNull();
    }

    public static Executor on(Context context) {
        return step -> context.runOnContext(ignored -> step.run());
    }

    public static Executor currentContext() {
        return on(Vertx.currentContext());
    }

    /** Takes the step again for as long as it gives true. */
    public static Uni<Void> repeatWhile(Supplier<Uni<? extends Boolean>> step) {
        return Uni.createFrom()
                .<Boolean>deferred(step)
                .repeat()
                .whilst(more -> more)
                .onItem()
                .ignoreAsUni();
    }

    /** Takes each step only when the one before it has ended. */
    public static <T> Uni<Void> inOrder(Collection<T> items, Function<T, ? extends Uni<?>> step) {
        return switch (items.size()) {
            case 0 -> done();
            case 1 ->
                Uni.createFrom()
                        .deferred(() -> step.apply(items.iterator().next()).replaceWithVoid());
            // A plain chain would run the stack deep with steps that end at once.
            default ->
                Multi.createFrom()
                        .iterable(items)
                        .onItem()
                        .transformToUniAndConcatenate(item -> step.apply(item).replaceWithVoid())
                        .onItem()
                        .ignoreAsUni();
        };
    }
}
