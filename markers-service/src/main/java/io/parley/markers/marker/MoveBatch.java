package io.parley.markers.marker;

import io.parley.api.marker.Marker;
import io.parley.api.marker.MarkerMove;
import io.parley.clients.api.MarkersApi;
import io.parley.errors.ErrorCode;
import io.parley.events.MarkerEvent;
import io.parley.persistence.Decision;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Decides a batch of requests, in order, from what their transaction has read. */
final class MoveBatch {
    private final Map<MarkersApi.Key, MarkerRow> rows;
    private final Map<Long, Long> counts;
    private final int maxPerUser;
    private final Map<MarkersApi.Key, MarkerRow> changed = new LinkedHashMap<>();

    /**
     * @param stored those of the requests' markers that exist
     * @param counts how many markers each user has who asks for a new one; left out if none
     */
    MoveBatch(Map<MarkersApi.Key, MarkerRow> stored, Map<Long, Long> counts, int maxPerUser) {
        this.rows = new HashMap<>(stored);
        this.counts = new HashMap<>(counts);
        this.maxPerUser = maxPerUser;
    }

    /** Gives each marker as its move left it. */
    Decision<List<Marker>> decide(MoveRequest request, Instant now) {
        takeRoom(request);
        List<Marker> moved = new ArrayList<>();
        for (MarkerMove move : request.moves()) {
            if (!isOvertaken(request, move)) {
                moved.add(apply(request, move, now));
            }
        }
        return Decision.accept(
                moved,
                moved.stream()
                        .map(marker -> new MarkerEvent.Moved(request.userId(), marker))
                        .toList());
    }

    /** Each marker once, as its last move left it. */
    List<MarkerRow> changed() {
        return List.copyOf(changed.values());
    }

    private void takeRoom(MoveRequest request) {
        long added = request.keys().filter(key -> !rows.containsKey(key)).count();
        long total = counts.getOrDefault(request.userId(), 0L) + added;
        if (added > 0 && total > maxPerUser) {
            throw ErrorCode.LIMIT_EXCEEDED.exception("A user may have at most " + maxPerUser + " markers.");
        }
        counts.put(request.userId(), total);
    }

    private boolean isOvertaken(MoveRequest request, MarkerMove move) {
        MarkerRow row = rows.get(request.keyOf(move));
        return request.mode() == MoveMode.LATE && row != null && row.lastReadId() >= move.id();
    }

    private Marker apply(MoveRequest request, MarkerMove move, Instant now) {
        MarkersApi.Key key = request.keyOf(move);
        MarkerRow row = rows.getOrDefault(key, MarkerRow.blank(key)).moved(request, move, now);
        rows.put(key, row);
        changed.put(key, row);
        return row.toMarker();
    }
}
