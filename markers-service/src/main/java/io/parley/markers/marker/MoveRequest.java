package io.parley.markers.marker;

import io.parley.api.marker.MarkerMove;
import io.parley.clients.api.MarkersApi;
import java.util.List;
import java.util.stream.Stream;

/** Moves of one user's markers, which are all made or all refused. */
record MoveRequest(long userId, List<MarkerMove> moves, MoveMode mode) {
    MarkersApi.Key keyOf(MarkerMove move) {
        return new MarkersApi.Key(userId, move.name());
    }

    Stream<MarkersApi.Key> keys() {
        return moves.stream().map(this::keyOf).distinct();
    }
}
