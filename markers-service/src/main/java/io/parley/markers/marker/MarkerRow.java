package io.parley.markers.marker;

import io.parley.api.marker.Marker;
import io.parley.api.marker.MarkerMove;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "marker")
@IdClass(MarkerRow.Key.class)
class MarkerRow {
    record Key(long userId, String name) {}

    @Id
    long userId;

    @Id
    String name;

    long position;
    long lastReadId;
    int percentage;
    int version;
    Instant updatedAt;

    @Nullable
    String markedAt;

    protected MarkerRow() {}

    MarkerRow(long userId, String name) {
        this.userId = userId;
        this.name = name;
        this.updatedAt = Instant.EPOCH;
    }

    void move(MarkerMove move, LastRead lastRead, Instant now) {
        position = move.id();
        lastReadId = lastRead == LastRead.RESET ? move.id() : Math.max(lastReadId, move.id());
        percentage = move.percentage();
        markedAt = move.markedAt();
        version++;
        updatedAt = now;
    }

    Marker toMarker() {
        return new Marker(name, position, lastReadId, percentage, updatedAt, Integer.toString(version));
    }
}
