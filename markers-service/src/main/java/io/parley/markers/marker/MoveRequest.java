package io.parley.markers.marker;

import io.parley.api.marker.Marker;
import io.parley.api.marker.MarkerMove;
import io.parley.clients.api.MarkersApi;
import java.util.List;
import java.util.stream.Stream;

/**
 * Moves of one user's markers, which are all made or all refused.
 *
 * @param newestMessageId in any channel. Each later message has a higher id, and must stay unread
 */
record MoveRequest(long userId, List<MarkerMove> moves, MoveMode mode, long newestMessageId) {
    /** For moves to messages that are known to exist. */
    MoveRequest(long userId, List<MarkerMove> moves, MoveMode mode) {
        this(userId, moves, mode, Long.MAX_VALUE);
    }

    long readUpTo(MarkerMove move) {
        return move.name().startsWith(Marker.CHANNEL_PREFIX) ? Math.min(move.id(), newestMessageId) : move.id();
    }

    MarkersApi.Key keyOf(MarkerMove move) {
        return new MarkersApi.Key(userId, move.name());
    }

    Stream<MarkersApi.Key> keys() {
        return moves.stream().map(this::keyOf).distinct();
    }
}
