package io.parley.markers.marker;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.json.RequestJson;
import io.parley.api.marker.Marker;
import io.parley.api.marker.MarkerMove;
import io.parley.errors.ApiException;
import io.parley.runtime.Limits;
import io.parley.text.Unicode;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One marker as a client sends it. */
record MarkerRequest(
        @Nullable String name,
        @Nullable Long id,
        @Nullable Integer percentage,
        @Nullable String markedAt) {
    private static final int MAX_TIME_LENGTH = 64;

    /** Reads a body that holds one marker or a list of them. */
    static List<MarkerMove> movesIn(JsonNode body, Limits limits) {
        if (!body.isArray()) {
            return List.of(RequestJson.bind(body, MarkerRequest.class).toMove(limits));
        }
        if (body.isEmpty()) {
            throw ApiException.invalid("body", "must hold at least one marker");
        }
        if (body.size() > limits.markersPerRequest()) {
            throw ApiException.overLimit("body", limits.markersPerRequest(), "markers");
        }
        return Arrays.stream(RequestJson.bind(body, MarkerRequest[].class))
                .map(marker -> marker.toMove(limits))
                .toList();
    }

    private MarkerMove toMove(Limits limits) {
        int scrolled = requireNonNullElse(percentage, 0);
        if (scrolled < 0 || scrolled > 100) {
            throw ApiException.invalid("percentage", "must be from 0 to 100");
        }

        return new MarkerMove(
                checkName(ApiException.required("name", name), limits.markerNameLength()),
                ApiException.required("id", id),
                scrolled,
                markedAt == null ? null : Unicode.requireAtMost("marked_at", markedAt, MAX_TIME_LENGTH));
    }

    private static String checkName(String name, int maxLength) {
        Unicode.requireName("name", name, maxLength);
        if (!name.startsWith(Marker.CHANNEL_PREFIX)) {
            return name;
        }
        return Marker.unset(name)
                .channelId()
                .map(Marker::nameOfChannel)
                .orElseThrow(() -> ApiException.invalid("name", "must have a channel id after 'channel:'"));
    }
}
