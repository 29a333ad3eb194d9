package io.parley.persistence;

import io.parley.runtime.PoolDeadlockGuard;
import io.parley.runtime.Unis;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.hibernate.reactive.mutiny.Mutiny;

/** SQL in the current Hibernate session, for what HQL cannot say: above all, any number of values as one array. */
public final class Queries {
    private Queries() {}

    public static <T> Uni<List<T>> list(Class<T> type, String sql, Object... parameters) {
        return PoolDeadlockGuard.bySession(Panache.withSession(() -> Panache.getSession()
                .chain(session ->
                        bind(session.createNativeQuery(sql, type), parameters).getResultList())));
    }

    /** Within a transaction. */
    public static Uni<Integer> update(String sql, Object... parameters) {
        return Panache.getSession()
                .chain(session ->
                        bind(session.createNativeQuery(sql), parameters).executeUpdate());
    }

    /** In a transaction of its own, with no lock. */
    public static Uni<Integer> updateAlone(String sql, Object... parameters) {
        return PoolDeadlockGuard.bySession(Panache.withTransaction(() -> update(sql, parameters)));
    }

    /** For work that no request began: runs it on a context of its own, as a Hibernate session needs. */
    public static <T> Uni<T> onOwnContext(Context context, Supplier<Uni<? extends T>> work) {
        Context own = VertxContext.createNewDuplicatedContext(context);
        VertxContextSafetyToggle.setContextSafe(own, true);
        return PoolDeadlockGuard.failIfHoldingConnection(
                "work on another context", Uni.createFrom().<T>deferred(work).runSubscriptionOn(Unis.on(own)));
    }

    /** A {@code text[]} parameter. */
    public static Object texts(Collection<String> texts) {
        return texts.toArray(String[]::new);
    }

    private static <Q extends Mutiny.AbstractQuery> Q bind(Q query, Object[] parameters) {
        for (int i = 0; i < parameters.length; i++) {
            query.setParameter(i + 1, parameters[i]);
        }
        return query;
    }
}
