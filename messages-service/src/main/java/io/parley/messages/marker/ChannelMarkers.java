package io.parley.messages.marker;

import static java.util.stream.Collectors.toMap;

import io.parley.access.Caller;
import io.parley.api.marker.Marker;
import io.parley.clients.api.MarkersApi;
import io.parley.content.ReadMarkers;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Users' places in channels. */
@Singleton
public class ChannelMarkers {
    private final ReadMarkers markers;

    ChannelMarkers(ReadMarkers markers) {
        this.markers = markers;
    }

    /**
     * Where one user stands in some channels.
     *
     * @param readUpTo for each of the channels, in order
     * @param markers by channel, if they were asked for; unset where the caller has none
     */
    public record Places(List<Long> channelIds, List<Long> readUpTo, Map<Long, Marker> markers) {}

    public Uni<Places> of(Caller caller, List<Long> channelIds, boolean withMarkers) {
        if (channelIds.isEmpty()) {
            return Unis.just(new Places(List.of(), List.of(), Map.of()));
        }
        return withMarkers
                ? markers.among(
                                caller,
                                channelIds.stream().map(Marker::nameOfChannel).toList())
                        .map(found -> placesOf(channelIds, found))
                : markers.readUpTo(caller, channelIds).map(positions -> new Places(channelIds, positions, Map.of()));
    }

    /** Many users' markers, unset where there is none. The keys are distinct. */
    public Uni<Map<MarkersApi.Key, Marker>> each(List<MarkersApi.Key> keys) {
        return markers.each(keys)
                .map(found -> IntStream.range(0, keys.size()).boxed().collect(toMap(keys::get, found::get)));
    }

    private static Places placesOf(List<Long> channelIds, List<Marker> found) {
        Map<Long, Marker> all = new HashMap<>();
        channelIds.forEach(id -> all.put(id, Marker.unset(Marker.nameOfChannel(id))));
        found.forEach(marker -> all.put(marker.channelId().orElseThrow(), marker));
        return new Places(
                channelIds,
                channelIds.stream().map(all::get).map(Marker::readUpTo).toList(),
                all);
    }
}
