package io.parley.notifications.rule;

import java.time.Instant;

public record TrackView(long id, String pattern, Instant createdAt) {

    public static TrackView of(StoredRule track) {
        return new TrackView(track.id(), track.name(), track.createdAt());
    }
}
