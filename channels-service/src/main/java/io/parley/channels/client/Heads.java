package io.parley.channels.client;

import static java.util.Objects.requireNonNullElse;

import io.parley.api.message.Message;
import io.parley.clients.api.MessagesApi.Head;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The heads of some channels. */
public record Heads(Map<Long, Head> byChannel) {
    public static final Heads NONE = new Heads(Map.of());

    /** A channel that {@code messages-service} has not heard of yet can have no messages. */
    public Head of(long channelId) {
        return requireNonNullElse(
                byChannel.get(channelId), new Head(channelId, 0, 0, null, false, null, null, null, null));
    }

    public List<Long> recentAuthors() {
        return byChannel.values().stream()
                .map(Head::recentMessage)
                .filter(Objects::nonNull)
                .map(Message::userId)
                .toList();
    }
}
