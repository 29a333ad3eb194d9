package io.parley.compat.nativeapi;

import io.parley.api.marker.Marker;
import io.parley.api.marker.MarkerMove;
import io.parley.api.post.Timeline;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** Other dialects have one marker for the personal and the unified stream, where the native API has one for each. */
public final class HomeMarker {
    public static final String NAME = Timeline.PERSONAL.markerName();
    public static final String TWIN = Timeline.UNIFIED.markerName();

    private HomeMarker() {}

    /** Makes the moves, and gives the markers as they left them. The twin goes second, to take up none of the limit. */
    public static Uni<List<Marker>> move(NativeCall markers, List<MarkerMove> moves) {
        List<MarkerMove> twins = moves.stream()
                .filter(move -> move.name().equals(NAME))
                .map(move -> new MarkerMove(TWIN, move.id(), move.percentage(), move.markedAt()))
                .toList();
        return markers.post(moves)
                .call(() -> twins.isEmpty() ? Unis.done() : markers.post(twins))
                .map(moved -> moved.list(Marker.class));
    }
}
