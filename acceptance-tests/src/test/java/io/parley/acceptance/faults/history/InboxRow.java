package io.parley.acceptance.faults.history;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A channel as an inbox shows it, less what may change without a frame: profiles, and the count of subscribers. */
public record InboxRow(
        boolean hasUnread, int unread, int mentions, long lastReadId, Optional<Item> recent, Set<String> writers) {
    public static InboxRow of(JsonNode channel) {
        return new InboxRow(
                channel.required("has_unread").booleanValue(),
                channel.required("unread_count").intValue(),
                channel.required("mention_count").intValue(),
                channel.required("marker").path("last_read_id").asLong(),
                Optional.ofNullable(channel.get("recent_message")).map(Item::of),
                channel.at("/writers/user_ids")
                        .valueStream()
                        .map(JsonNode::asText)
                        .collect(toSet()));
    }

    /** By the channel's id. */
    public static Map<String, InboxRow> in(JsonNode channels) {
        return channels.valueStream().collect(toMap(channel -> channel.get("id").textValue(), InboxRow::of));
    }
}
