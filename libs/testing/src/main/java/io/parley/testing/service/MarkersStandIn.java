package io.parley.testing.service;

import io.parley.api.marker.Marker;
import io.parley.api.request.InternalEndpoint;
import io.parley.clients.api.MarkersApi;
import io.parley.testing.User;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Stands in for {@code markers}, with the markers that a test has set. It takes no moves, whose rules are that service's. */
public final class MarkersStandIn {
    private static final Map<MarkersApi.Key, Marker> MARKERS = new ConcurrentHashMap<>();

    private static final Map<String, Long> REWINDS = new ConcurrentHashMap<>();

    private MarkersStandIn() {}

    public static void set(User user, String name, String id, String lastReadId) {
        set(user, new Marker(name, Long.valueOf(id), Long.valueOf(lastReadId), 0, Instant.EPOCH, "1"));
    }

    public static void set(User user, Marker marker) {
        MARKERS.put(new MarkersApi.Key(Long.parseLong(user.id()), marker.name()), marker);
    }

    /** By the marker's name, the message that it was to be rewound to. */
    public static Map<String, Long> rewinds() {
        return Map.copyOf(REWINDS);
    }

    static void addAnswers(StandInServer server) {
        // All of them, as if each had been past the newest message when the search began.
        server.answer(
                MarkersApi.PAST_NEWEST,
                newest -> new MarkersApi.OwnedMarkers(MARKERS.entrySet().stream()
                        .map(stored -> new MarkersApi.Owned(stored.getKey().userId(), stored.getValue()))
                        .toList()));
        server.answer(MarkersApi.REWIND, rewind -> {
            REWINDS.put(rewind.stored().marker().name(), rewind.newestMessageId());
            return new InternalEndpoint.Done();
        });
        server.answer(
                MarkersApi.EACH,
                asked -> new MarkersApi.Markers(asked.keys().stream()
                        .map(key -> MARKERS.getOrDefault(key, Marker.unset(key.name())))
                        .toList()));
    }
}
