package io.parley.api.marker;

import static java.util.Objects.requireNonNullElse;

import io.parley.api.request.Ids;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A user's place in a stream. One that was never set has only its name. */
public record Marker(
        String name,
        @Nullable Long id,
        @Nullable Long lastReadId,
        @Nullable Integer percentage,
        @Nullable Instant updatedAt,
        @Nullable String version) {

    public static final String CHANNEL_PREFIX = "channel:";

    public static Marker unset(String name) {
        return new Marker(name, null, null, null, null, null);
    }

    public static String nameOfChannel(long channelId) {
        return CHANNEL_PREFIX + channelId;
    }

    public Optional<Long> channelId() {
        return name.startsWith(CHANNEL_PREFIX) ? Ids.parse(name.substring(CHANNEL_PREFIX.length())) : Optional.empty();
    }

    /** Everything past this id is unread. */
    public long readUpTo() {
        return requireNonNullElse(lastReadId, 0L);
    }
}
