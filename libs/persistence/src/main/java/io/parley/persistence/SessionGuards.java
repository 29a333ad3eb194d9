package io.parley.persistence;

import io.parley.runtime.PoolDeadlockGuard;
import io.quarkus.arc.properties.IfBuildProperty;
import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.quarkus.hibernate.reactive.panache.common.WithTransaction;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;

/** Tells {@link PoolDeadlockGuard} of the sessions that Panache's annotations open. */
final class SessionGuards {
    /** Outside Panache's own interceptors. */
    private static final int PRIORITY = Interceptor.Priority.PLATFORM_BEFORE + 100;

    private static final String HIBERNATE = "quarkus.hibernate-orm.enabled";

    private SessionGuards() {}

    @WithSession
    @Interceptor
    @IfBuildProperty(name = HIBERNATE, stringValue = "true", enableIfMissing = true)
    @Priority(PRIORITY)
    static class OfSessions {
        @AroundInvoke
        Object guard(InvocationContext call) throws Exception {
            return marked(call.proceed());
        }
    }

    @WithTransaction
    @Interceptor
    @IfBuildProperty(name = HIBERNATE, stringValue = "true", enableIfMissing = true)
    @Priority(PRIORITY)
    static class OfTransactions {
        @AroundInvoke
        Object guard(InvocationContext call) throws Exception {
            return marked(call.proceed());
        }
    }

    private static Object marked(Object result) {
        return result instanceof Uni<?> work ? PoolDeadlockGuard.bySession(work) : result;
    }
}
