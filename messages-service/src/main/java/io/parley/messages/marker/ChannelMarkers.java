package io.parley.messages.marker;

import io.parley.access.Caller;
import io.parley.api.marker.Marker;
import io.parley.content.StreamMarkers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** Users' places in channels. */
@Singleton
public class ChannelMarkers {
    private final StreamMarkers markers;

    ChannelMarkers(StreamMarkers markers) {
        this.markers = markers;
    }

    /** A marker for each channel, unset where the caller has none. */
    public Uni<Map<Long, Marker>> of(Caller caller, Collection<Long> channelIds) {
        return markers.among(
                        caller, channelIds.stream().map(Marker::nameOfChannel).toList())
                .map(found -> {
                    Map<Long, Marker> all = new HashMap<>();
                    channelIds.forEach(id -> all.put(id, Marker.unset(Marker.nameOfChannel(id))));
                    found.forEach(marker -> all.put(marker.channelId().orElseThrow(), marker));
                    return all;
                });
    }
}
