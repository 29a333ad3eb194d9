package io.parley.launcher.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Shortens replies and frames to the fields that tell the story. */
final class Summary {
    private static final List<String> FIELDS =
            List.of("id", "name", "text", "you_subscribed", "has_unread", "last_read_id");

    private Summary() {}

    static String ofFrame(JsonNode frame) {
        JsonNode type = frame.at("/meta/type");
        return type.isTextual() ? type.asText() + " " + ofData(frame.path("data")) : frame.toString();
    }

    static String ofData(JsonNode data) {
        if (data.isArray()) {
            return data.valueStream().map(Summary::ofData).collect(Collectors.joining(", ", "[", "]"));
        }
        var summary = new StringJoiner(", ", "{", "}");
        JsonNode author = data.at("/user/username");
        if (author.isTextual()) {
            summary.add("user: @" + author.asText());
        }
        FIELDS.stream().filter(data::has).forEach(field -> summary.add(field + ": " + data.get(field)));
        return summary.toString();
    }
}
