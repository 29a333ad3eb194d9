package io.parley.journal;

import io.parley.events.Event;
import io.parley.events.EventType;
import io.parley.telemetry.Trace;
import java.time.Instant;

/**
 * An event, at its place in the journal. Each event handler switches on the type with no default, so that
 * it does not compile until it has a case for a new one.
 *
 * @param time when the transaction that made it began
 * @param size its bytes in Kafka
 */
public record Entry(
        long offset, Instant time, EventType type, Event event, EventRouting routing, int size, Trace trace) {

    public Entry(long offset, Instant time, Event event, int size, Trace trace) {
        this(offset, time, EventType.of(event), event, EventRouting.of(event), size, trace);
    }
}
