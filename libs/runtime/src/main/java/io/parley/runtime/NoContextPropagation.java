package io.parley.runtime;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;

/**
 * Quarkus wraps every step of every reactive chain to carry thread-local state along. Parley keeps a request's state in its
 * Vert.x context, which follows it anyway.
 */
@Singleton
final class NoContextPropagation {
    void unwrap(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent started) {
        Infrastructure.clearInterceptors();
    }
}
