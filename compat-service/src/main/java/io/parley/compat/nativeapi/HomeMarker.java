package io.parley.compat.nativeapi;

import io.parley.api.marker.Marker;
import io.parley.api.marker.MarkerMove;
import io.parley.api.post.Timeline;
import io.parley.errors.ErrorCode;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;

/** Other dialects have one marker for the personal and the unified stream, where the native API has one for each. */
public final class HomeMarker {
    public static final String NAME = Timeline.PERSONAL.markerName();
    public static final String TWIN = Timeline.UNIFIED.markerName();

    private HomeMarker() {}

    /** Makes the moves, and gives the markers as they left them. The twin goes second, to take up none of the limit. */
    public static Uni<List<Marker>> move(NativeApi nativeApi, Map<String, String> query, List<MarkerMove> moves) {
        NativeCall markers = nativeApi.markers("markers").with(query);
        List<MarkerMove> twins = moves.stream()
                .filter(move -> move.name().equals(NAME))
                .map(move -> new MarkerMove(TWIN, move.id(), move.percentage(), move.markedAt()))
                .toList();
        // Only messages knows how far a channel can be read. In a rolling upgrade, an older replica lacks the route.
        Uni<NativeReply> saved = moves.stream().anyMatch(move -> move.name().startsWith(Marker.CHANNEL_PREFIX))
                ? nativeApi
                        .messages("markers")
                        .with(query)
                        .post(moves)
                        .onFailure(ErrorCode.NOT_FOUND::matches)
                        .recoverWithUni(() -> markers.post(moves))
                : markers.post(moves);
        return saved.call(() -> twins.isEmpty() ? Unis.done() : markers.post(twins))
                .map(moved -> moved.list(Marker.class));
    }
}
