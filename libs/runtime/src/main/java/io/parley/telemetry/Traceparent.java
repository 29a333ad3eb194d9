package io.parley.telemetry;

import static java.util.Objects.requireNonNull;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The W3C header. Its companions, {@code tracestate} and {@code baggage}, hold free text and are not carried. */
final class Traceparent {
    private static final W3CTraceContextPropagator W3C = W3CTraceContextPropagator.getInstance();

    private static final TextMapGetter<String> ONLY_HEADER = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(String header) {
            return List.of(Trace.HEADER);
        }

        @Override
        public @Nullable String get(@Nullable String header, String name) {
            return name.equals(Trace.HEADER) ? header : null;
        }
    };

    private Traceparent() {}

    static Trace read(String header) {
        Span parent = Span.fromContext(W3C.extract(Context.root(), header, ONLY_HEADER));
        return parent.getSpanContext().isSampled() ? new Trace(parent) : Trace.NONE;
    }

    static String write(Span span) {
        Map<String, String> headers = new HashMap<>();
        W3C.inject(Context.root().with(span), headers, (carrier, name, value) -> headers.put(name, value));
        return requireNonNull(headers.get(Trace.HEADER));
    }
}
