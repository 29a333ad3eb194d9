package io.parley.api.marker;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A marker with the time that its client gave for the last move. */
public record SavedMarker(
        String name,
        long id,
        long lastReadId,
        int percentage,
        Instant updatedAt,
        String version,
        @Nullable String markedAt) {
    public static SavedMarker of(Marker set, @Nullable String markedAt) {
        return new SavedMarker(
                set.name(),
                requireNonNull(set.id()),
                set.readUpTo(),
                requireNonNull(set.percentage()),
                requireNonNull(set.updatedAt()),
                requireNonNull(set.version()),
                markedAt);
    }
}
