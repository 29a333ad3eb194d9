package io.parley.api.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What {@code channels-service} answers for other services. */
public final class ChannelsApi {
    /** Everyone with a subscription to a channel, whether it is running or paused: the newest 200,000 of them. */
    public static final Endpoint<MessagesApi.ChannelId, Subscribers> SUBSCRIBERS =
            new Endpoint<>("/internal/subscribers", MessagesApi.ChannelId.class, Subscribers.class);

    /** At most {@link #MAX_VIEWS} channels, with no access check. Those that do not exist are left out. */
    public static final Endpoint<MessagesApi.ChannelIds, Views> VIEWS =
            new Endpoint<>("/internal/channels/views", MessagesApi.ChannelIds.class, Views.class);

    public static final int MAX_VIEWS = 200;

    private ChannelsApi() {}

    /** Channels as the API shows them, with all annotations, and with nothing that depends on who is looking. */
    public record Views(List<JsonNode> channels) {}

    /** For each paused subscription, {@code resumesAfter} has the position past which a message resumes it. */
    public record Subscribers(Set<Long> running, Map<Long, Long> resumesAfter) {
        public boolean includes(long userId) {
            return running.contains(userId) || resumesAfter.containsKey(userId);
        }

        /** Whether the user is subscribed once the channel has reached this position. */
        public boolean includesAt(long position, long userId) {
            return running.contains(userId) || resumesAfter.getOrDefault(userId, Long.MAX_VALUE) < position;
        }
    }
}
