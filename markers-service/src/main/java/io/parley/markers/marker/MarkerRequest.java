package io.parley.markers.marker;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.json.RequestJson;
import io.parley.api.marker.Marker;
import io.parley.api.marker.MarkerMove;
import io.parley.errors.ApiException;
import io.parley.text.Unicode;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One marker as a client sends it. */
record MarkerRequest(
        @Nullable String name, @Nullable Long id, @Nullable Integer percentage) {
    static final int MAX_PER_REQUEST = 10;
    static final int MAX_NAME_LENGTH = 200;

    /** Reads a body that holds one marker or a list of them. */
    static List<MarkerMove> movesIn(JsonNode body) {
        if (!body.isArray()) {
            return List.of(RequestJson.bind(body, MarkerRequest.class).toMove());
        }
        if (body.isEmpty()) {
            throw ApiException.invalid("body", "must hold at least one marker");
        }
        if (body.size() > MAX_PER_REQUEST) {
            throw ApiException.overLimit("body", MAX_PER_REQUEST, "markers");
        }
        return Arrays.stream(RequestJson.bind(body, MarkerRequest[].class))
                .map(MarkerRequest::toMove)
                .toList();
    }

    private MarkerMove toMove() {
        int scrolled = requireNonNullElse(percentage, 0);
        if (scrolled < 0 || scrolled > 100) {
            throw ApiException.invalid("percentage", "must be from 0 to 100");
        }
        return new MarkerMove(
                checkName(ApiException.required("name", name)), ApiException.required("id", id), scrolled);
    }

    private static String checkName(String name) {
        if (name.isBlank()) {
            throw ApiException.invalid("name", "must not be empty");
        }
        if (Unicode.length(name) > MAX_NAME_LENGTH) {
            throw ApiException.overLimit("name", MAX_NAME_LENGTH, "characters");
        }
        if (!name.startsWith(Marker.CHANNEL_PREFIX)) {
            return name;
        }
        return Marker.unset(name)
                .channelId()
                .map(Marker::nameOfChannel)
                .orElseThrow(() -> ApiException.invalid("name", "must have a channel id after 'channel:'"));
    }
}
