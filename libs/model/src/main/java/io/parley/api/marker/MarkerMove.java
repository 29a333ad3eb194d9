package io.parley.api.marker;

import org.jspecify.annotations.Nullable;

/** A checked request to put a marker somewhere. */
public record MarkerMove(
        String name, long id, int percentage, @Nullable String markedAt) {
    public MarkerMove(String name, long id, int percentage) {
        this(name, id, percentage, null);
    }

    public boolean isPassedBy(Marker marker) {
        return marker.name().equals(name) && marker.readUpTo() >= id;
    }

    public static MarkerMove inChannel(long channelId, long messageId) {
        return new MarkerMove(Marker.nameOfChannel(channelId), messageId, 0);
    }
}
