package io.parley.database;

import io.parley.api.json.Json;
import io.parley.events.EventType;
import java.util.List;

/** Any number of events as one statement. */
final class OutboxRows {
    private static final Columns<TracedEvent> COLUMNS = new Columns<TracedEvent>()
            .text("topic", traced -> EventType.of(traced.event()).topic().kafkaName())
            .text("key", traced -> traced.event().key())
            .text("type", traced -> EventType.of(traced.event()).wireName())
            .text("data", traced -> Json.text(traced.event()))
            .text("traceparent", traced -> traced.trace().traceparent());

    static final String INSERT = COLUMNS.insertInto("outbox");

    /** Hibernate spells parameters and casts in its own way. */
    static final String INSERT_BY_HIBERNATE = INSERT.replaceAll("\\$(\\d)::text\\[]", "cast(?$1 as text[])");

    private OutboxRows() {}

    static Object[] parametersOf(List<TracedEvent> events) {
        return COLUMNS.parametersOf(events);
    }
}
