package io.parley.runtime;

import io.smallrye.mutiny.Context;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import io.smallrye.mutiny.subscription.UniEmitter;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Keeps work that holds a database connection from waiting for a second one, for a batch or for another service. A burst
 * of such work takes the whole pool and then waits for ever, so it fails at once instead, which any test shows.
 *
 * <p>The context flag travels with the subscription, and so reaches only what the holder waits for, not what runs beside it.
 */
public final class PoolDeadlockGuard {
    private enum Holder {
        SESSION,
        TRANSACTION
    }

    private static final String KEY = "parley.held-connection";

    private PoolDeadlockGuard() {}

    /** Work that opens a Hibernate session, or joins the one that is open. */
    public static <T> Uni<T> bySession(Uni<T> work) {
        return Uni.createFrom()
                .context(context -> context.contains(KEY) && context.get(KEY) == Holder.SESSION
                        ? work
                        : failIfHoldingConnection("a Hibernate session", marked(Holder.SESSION, work)));
    }

    /** The body of a transaction on the reactive client. */
    public static <T> Uni<T> byTransaction(Uni<T> work) {
        return marked(Holder.TRANSACTION, work);
    }

    /** Fails, without starting the wait, if whoever waits holds a connection. */
    public static <T> Uni<T> failIfHoldingConnection(String awaited, Uni<T> wait) {
        return Uni.createFrom()
                .context(context -> context.contains(KEY)
                        ? Uni.createFrom()
                                .failure(new IllegalStateException(
                                        "Work that holds a database connection may not wait for " + awaited))
                        : wait);
    }

    private static <T> Uni<T> marked(Holder holder, Uni<T> work) {
        return Uni.createFrom().emitter(outer -> relay(work, Context.of(KEY, holder), outer));
    }

    /** A subscription has one context, so the marked work gets a subscription of its own. */
    private static <T> void relay(Uni<T> work, Context context, UniEmitter<? super T> outer) {
        AtomicBoolean ended = new AtomicBoolean();
        Cancellable running = work.onItemOrFailure()
                .invoke(() -> ended.set(true))
                .subscribe()
                .with(context, outer::complete, outer::fail);
        outer.onTermination(() -> {
            if (!ended.get()) {
                running.cancel();
            }
        });
    }
}
