package io.parley.channels.subscription;

import io.parley.channels.client.Heads;
import org.jspecify.annotations.Nullable;

/**
 * A user's subscription to a channel.
 *
 * <p>A new private message subscribes again each member who left, and must do so by the time its sender is answered. Since
 * {@code messages-service} cannot call this service, leaving only pauses the subscription, up to the channel's position then.
 *
 * @param position its place in the channel's list of subscribers
 */
public record ChannelSubscription(
        long position,
        long channelId,
        long userId,
        @Nullable Long resumesAfter) {
    public boolean isActive(Heads heads) {
        return isActiveAt(heads.of(channelId).position());
    }

    public boolean isActiveAt(long channelPosition) {
        return resumesAfter == null || channelPosition > resumesAfter;
    }
}
