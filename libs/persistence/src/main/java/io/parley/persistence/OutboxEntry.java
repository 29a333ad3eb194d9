package io.parley.persistence;

import io.parley.api.json.Json;
import io.parley.events.EventType;
import org.jspecify.annotations.Nullable;

/** An event as a transaction gives it to the outbox. */
record OutboxEntry(
        String topic,
        String key,
        String type,
        String data,
        @Nullable String traceparent) {
    static OutboxEntry of(TracedEvent traced) {
        EventType type = EventType.of(traced.event());
        return new OutboxEntry(
                type.topic().kafkaName(),
                traced.event().key(),
                type.wireName(),
                Json.text(traced.event()),
                traced.trace().traceparent());
    }
}
