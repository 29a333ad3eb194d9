package io.parley.telemetry;

import static java.util.Objects.requireNonNull;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.Tracer;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Whether this process records traces, and which. Without an endpoint, the SDK is never loaded. */
@Singleton
final class Tracing {
    private static volatile @Nullable Otlp otlp;

    private final Optional<URI> endpoint;
    private final double sampleRatio;
    private final boolean followsClients;
    private final String application;

    Tracing(
            @ConfigProperty(name = "parley.otlp.endpoint") Optional<URI> endpoint,
            @ConfigProperty(name = "parley.trace.sample-ratio", defaultValue = "0.01") double sampleRatio,
            @ConfigProperty(name = "parley.trace.follow-clients", defaultValue = "true") boolean followsClients,
            @ConfigProperty(name = "quarkus.application.name") String application) {
        if (!(sampleRatio >= 0 && sampleRatio <= 1)) {
            throw new IllegalArgumentException("PARLEY_TRACE_SAMPLE_RATIO must be from 0 to 1, not " + sampleRatio);
        }
        this.endpoint = endpoint;
        this.sampleRatio = sampleRatio;
        this.followsClients = followsClients;
        this.application = application;
    }

    static boolean isOn() {
        return otlp != null;
    }

    static Tracer tracer() {
        return requireNonNull(otlp).tracer();
    }

    /** Decides for a client's request, once for all services: the parent of its first span, or {@link Trace#NONE}. */
    Trace sample(@Nullable String clientsTraceparent) {
        Trace clients = followsClients ? Trace.of(clientsTraceparent) : Trace.NONE;
        boolean drawn = isOn() && ThreadLocalRandom.current().nextDouble() < sampleRatio;
        return drawn && !clients.isRecorded() ? new Trace(Span.getInvalid()) : clients;
    }

    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent started) {
        otlp = endpoint.map(address -> new Otlp(address, application)).orElse(null);
    }

    void flush(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) ShutdownEvent stopping) {
        Optional.ofNullable(otlp).ifPresent(Otlp::flush);
    }
}
