package io.parley.telemetry;

import io.smallrye.common.vertx.VertxContext;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/**
 * What follows one request or one consumed event from step to step. Each has a Vert.x context of its own. Work that many
 * share runs on a root context, which holds nothing.
 */
final class ContextLocals {
    private ContextLocals() {}

    static <T> @Nullable T get(Class<T> type) {
        return type.cast(get(Vertx.currentContext(), type));
    }

    static @Nullable Object get(@Nullable Context context, Object key) {
        return context != null && isOwn(context) ? context.getLocal(key) : null;
    }

    static void put(@Nullable Context context, Object key, Object value) {
        if (context != null && isOwn(context)) {
            context.putLocal(key, value);
        }
    }

    /** Adds a field to every line that is logged on the current context. */
    static void log(String field, String value) {
        if (isOwn(Vertx.currentContext())) {
            MDC.put(field, value);
        }
    }

    private static boolean isOwn(@Nullable Context context) {
        return context != null && VertxContext.isDuplicatedContext(context);
    }
}
