package io.parley.api.internal;

import java.util.Map;
import java.util.Set;

/** What {@code channels-service} answers for other services. */
public final class ChannelsApi {
    /** Everyone with a subscription to a channel, whether it is running or paused. */
    public static final Endpoint<MessagesApi.ChannelId, Subscribers> SUBSCRIBERS =
            new Endpoint<>("/internal/subscribers", MessagesApi.ChannelId.class, Subscribers.class);

    private ChannelsApi() {}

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
