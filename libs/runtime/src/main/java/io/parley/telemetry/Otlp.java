package io.parley.telemetry;

import io.opentelemetry.api.metrics.MeterProvider;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.exporter.otlp.http.trace.OtlpHttpSpanExporter;
import io.opentelemetry.sdk.resources.Resource;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.export.BatchSpanProcessor;
import io.opentelemetry.sdk.trace.export.SpanExporter;
import io.opentelemetry.sdk.trace.samplers.Sampler;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Sends spans to a collector, as OTLP over HTTP. A thread of its own does so, and drops those it has no room for. */
final class Otlp {
    private static final String TRACES_PATH = "/v1/traces";
    private static final int MAX_WAITING_SPANS = 2_048;
    private static final Duration SEND_EVERY = Duration.ofSeconds(1);
    private static final Duration SHUTDOWN_TIMEOUT = Duration.ofSeconds(1);

    private final SdkTracerProvider provider;
    private final Tracer tracer;

    Otlp(URI endpoint, String application) {
        SpanExporter exporter = OtlpHttpSpanExporter.builder()
                .setEndpoint(tracesUrl(endpoint))
                .setMeterProvider(MeterProvider.noop())
                .build();
        provider = SdkTracerProvider.builder()
                .setResource(Resource.getDefault().toBuilder()
                        .put("service.name", application)
                        .build())
                // Only work that was sampled gets this far.
                .setSampler(Sampler.alwaysOn())
                .addSpanProcessor(BatchSpanProcessor.builder(exporter)
                        .setMaxQueueSize(MAX_WAITING_SPANS)
                        .setScheduleDelay(SEND_EVERY)
                        .build())
                .build();
        tracer = provider.get("io.parley");
    }

    static String tracesUrl(URI endpoint) {
        if (!"http".equals(endpoint.getScheme()) && !"https".equals(endpoint.getScheme())) {
            throw new IllegalArgumentException("PARLEY_OTLP_ENDPOINT must start with http:// or https://");
        }
        String url = endpoint.toString().replaceFirst("/+$", "");
        return url.endsWith(TRACES_PATH) ? url : url + TRACES_PATH;
    }

    Tracer tracer() {
        return tracer;
    }

    void flush() {
        provider.forceFlush().join(SHUTDOWN_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
    }
}
