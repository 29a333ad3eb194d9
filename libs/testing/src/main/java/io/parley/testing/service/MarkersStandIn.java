package io.parley.testing.service;

import io.parley.api.marker.Marker;
import io.parley.clients.api.MarkersApi;
import io.parley.testing.User;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Stands in for {@code markers}, with the markers that a test has set. It takes no moves, whose rules are that service's. */
public final class MarkersStandIn {
    private static final Map<MarkersApi.Key, Marker> MARKERS = new ConcurrentHashMap<>();

    private MarkersStandIn() {}

    public static void set(User user, String name, String id, String lastReadId) {
        MARKERS.put(
                new MarkersApi.Key(Long.parseLong(user.id()), name),
                new Marker(name, Long.valueOf(id), Long.valueOf(lastReadId), 0, Instant.EPOCH, "1"));
    }

    static void addAnswers(StandInServer server) {
        server.answer(
                MarkersApi.EACH,
                asked -> new MarkersApi.Markers(asked.keys().stream()
                        .map(key -> MARKERS.getOrDefault(key, Marker.unset(key.name())))
                        .toList()));
    }
}
