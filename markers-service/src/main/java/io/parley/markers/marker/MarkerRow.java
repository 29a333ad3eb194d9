package io.parley.markers.marker;

import io.parley.api.marker.Marker;
import io.parley.api.marker.MarkerMove;
import io.parley.clients.api.MarkersApi;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A marker as it is stored. */
record MarkerRow(
        MarkersApi.Key key,
        long position,
        long lastReadId,
        int percentage,
        int version,
        Instant updatedAt,
        @Nullable String markedAt) {

    /** What a marker's first move starts from. */
    static MarkerRow blank(MarkersApi.Key key) {
        return new MarkerRow(key, 0, 0, 0, 0, Instant.EPOCH, null);
    }

    MarkerRow moved(MoveRequest request, MarkerMove move, Instant now) {
        long readUpTo = Math.max(request.mode() == MoveMode.RESET ? 0 : lastReadId, request.readUpTo(move));
        return new MarkerRow(key, move.id(), readUpTo, move.percentage(), version + 1, now, move.markedAt());
    }

    Marker toMarker() {
        return new Marker(key.name(), position, lastReadId, percentage, updatedAt, Integer.toString(version));
    }
}
