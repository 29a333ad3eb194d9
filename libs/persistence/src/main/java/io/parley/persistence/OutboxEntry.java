package io.parley.persistence;

import io.parley.api.json.Json;
import io.parley.events.Event;
import io.parley.events.EventType;
import io.parley.telemetry.Trace;
import org.jspecify.annotations.Nullable;

/** An event as a transaction gives it to the outbox. */
record OutboxEntry(
        String topic,
        String key,
        String type,
        String data,
        @Nullable String traceparent) {
    static OutboxEntry of(Event event, Trace trace) {
        EventType type = EventType.of(event);
        return new OutboxEntry(
                type.topic().kafkaName(), event.key(), type.wireName(), Json.text(event), trace.traceparent());
    }
}
