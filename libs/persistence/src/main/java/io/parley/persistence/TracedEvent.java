package io.parley.persistence;

import io.parley.events.Event;
import io.parley.telemetry.Trace;
import java.util.List;

/** An event, and the trace that it carries on through the outbox and Kafka. */
public record TracedEvent(Event event, Trace trace) {
    static List<TracedEvent> inCurrentTrace(List<? extends Event> events) {
        Trace trace = Trace.current();
        return events.stream().map(event -> new TracedEvent(event, trace)).toList();
    }
}
