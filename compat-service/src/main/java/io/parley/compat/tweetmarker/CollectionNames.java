package io.parley.compat.tweetmarker;

import io.parley.api.marker.Marker;
import io.parley.api.post.Timeline;
import io.parley.compat.nativeapi.HomeMarker;
import java.util.Optional;
import java.util.regex.Pattern;

/** Which native marker a user's collection is. Most have the same name. */
record CollectionNames(long userId) {
    private static final String TIMELINE = "timeline";
    private static final String MENTIONS = "mentions";

    /** Before a name that the native API would refuse or respell. */
    private static final String ESCAPE = "tweetmarker:";

    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("(?s)" + ESCAPE + ".*|" + Marker.CHANNEL_PREFIX + "(?![1-9][0-9]{0,17}\\z).*");

    String markerOf(String collection) {
        return switch (collection) {
            case TIMELINE -> HomeMarker.NAME;
            case MENTIONS -> mentions();
            default -> NEEDS_ESCAPE.matcher(collection).matches() ? ESCAPE + collection : collection;
        };
    }

    /** Empty for a marker that another stands for. */
    Optional<String> collectionOf(String marker) {
        if (marker.equals(HomeMarker.NAME) || marker.equals(mentions())) {
            return Optional.of(marker.equals(HomeMarker.NAME) ? TIMELINE : MENTIONS);
        }
        return Optional.of(marker.startsWith(ESCAPE) ? marker.substring(ESCAPE.length()) : marker)
                .filter(collection -> markerOf(collection).equals(marker) && !marker.equals(HomeMarker.TWIN));
    }

    private String mentions() {
        return Timeline.Kind.MENTIONS.of(userId).markerName();
    }
}
