package io.parley.events;

import java.util.Set;

public sealed interface SubscriptionEvent extends Event {
    long channelId();

    Set<Long> userIds();

    @Override
    default String key() {
        return Long.toString(channelId());
    }

    record Started(long channelId, Set<Long> userIds) implements SubscriptionEvent {}

    record Ended(long channelId, Set<Long> userIds) implements SubscriptionEvent {}

    /** A member left a private-message channel, and is subscribed again by any message past the given position. */
    record Paused(long channelId, long userId, long resumesAfter) implements SubscriptionEvent {
        @Override
        public Set<Long> userIds() {
            return Set.of(userId);
        }
    }
}
