package io.parley.events;

import io.parley.api.marker.Marker;
import io.parley.api.marker.MarkerMove;

public sealed interface MarkerEvent extends Event {
    long userId();

    @Override
    default String key() {
        return Long.toString(userId());
    }

    record Moved(long userId, Marker marker) implements MarkerEvent {}

    /** A move that {@code markers-service} could not be asked for directly, because it was out of reach. */
    record Requested(long userId, MarkerMove move) implements MarkerEvent {}
}
