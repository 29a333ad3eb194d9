package io.parley.telemetry;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanBuilder;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.context.Context;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/**
 * A place in a trace that is being recorded, or {@link #NONE}, on which every method does nothing. Nearly all work has
 * {@code NONE}, and so makes no span, header or column value. A span never gets a URL, a body or an exception's message.
 */
public final class Trace {
    public static final Trace NONE = new Trace(null);

    static final String HEADER = "traceparent";

    private final @Nullable Span span;

    Trace(@Nullable Span span) {
        this.span = span;
    }

    /** That of the request being answered, or of the event being consumed. */
    public static Trace current() {
        Trace trace = ContextLocals.get(Trace.class);
        return trace == null ? NONE : trace;
    }

    /** {@code NONE} unless tracing is on and this is the W3C header of a sampled trace. */
    public static Trace of(@Nullable String traceparent) {
        return traceparent == null || !Tracing.isOn() ? NONE : Traceparent.read(traceparent);
    }

    public static Trace in(Headers kafkaHeaders) {
        Header header = kafkaHeaders.lastHeader(HEADER);
        return header == null || header.value() == null ? NONE : of(new String(header.value(), US_ASCII));
    }

    public @Nullable String traceparent() {
        return span == null ? null : Traceparent.write(span);
    }

    public Headers addTo(Headers kafkaHeaders) {
        return span == null
                ? kafkaHeaders
                : kafkaHeaders.add(HEADER, Traceparent.write(span).getBytes(US_ASCII));
    }

    /** Begins a span for the sending of an event to Kafka. */
    public Trace publishing(String topic) {
        return span == null ? NONE : messaging("send", topic, SpanKind.PRODUCER);
    }

    /** Begins a span for the handling of an event from Kafka. */
    public Trace processing(String topic, long offset) {
        return span == null
                ? NONE
                : messaging("process", topic, SpanKind.CONSUMER).with("messaging.kafka.offset", offset);
    }

    /** Begins a span for work that has begun already. */
    public Trace since(Instant start, String name) {
        return span == null
                ? NONE
                : new Trace(child(name).setStartTimestamp(start).startSpan());
    }

    public Trace with(String attribute, long value) {
        if (span != null) {
            span.setAttribute(attribute, value);
        }
        return this;
    }

    /** Ends the span when the work ends. */
    public <T> Uni<T> during(Uni<T> work) {
        return span == null ? work : work.onTermination().invoke((item, failure, cancelled) -> end(failure != null));
    }

    public void endAt(Instant end) {
        if (span != null) {
            span.end(end);
        }
    }

    boolean isRecorded() {
        return span != null;
    }

    String id() {
        return span == null ? "" : span.getSpanContext().getTraceId();
    }

    /** Begins a span for a request, which is named once its route is known. */
    Trace serving() {
        return span == null
                ? NONE
                : new Trace(child("HTTP").setSpanKind(SpanKind.SERVER).startSpan());
    }

    Trace named(String name) {
        if (span != null) {
            span.updateName(name);
        }
        return this;
    }

    Trace with(String attribute, String value) {
        if (span != null) {
            span.setAttribute(attribute, value);
        }
        return this;
    }

    public void end(boolean failed) {
        if (span != null) {
            span.setStatus(failed ? StatusCode.ERROR : StatusCode.UNSET).end();
        }
    }

    private Trace messaging(String operation, String topic, SpanKind kind) {
        return new Trace(child(operation + " " + topic).setSpanKind(kind).startSpan())
                .with("messaging.system", "kafka")
                .with("messaging.operation.name", operation)
                .with("messaging.destination.name", topic);
    }

    private SpanBuilder child(String name) {
        return Tracing.tracer().spanBuilder(name).setParent(Context.root().with(requireNonNull(span)));
    }
}
