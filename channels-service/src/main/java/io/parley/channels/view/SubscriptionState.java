package io.parley.channels.view;

import io.parley.channels.subscription.ChannelSubscription;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How one user follows one channel.
 *
 * @param subscribers only if they were asked for
 */
record SubscriptionState(
        @Nullable ChannelSubscription own,
        boolean muted,
        @Nullable Subscribers subscribers) {

    static final SubscriptionState NONE = new SubscriptionState(null, false, null);

    /** {@code paused} has the position past which each paused subscription counts again. */
    record Subscribers(int running, List<Long> paused) {}

    /** Null if that depends on the channel's position, and the position is not known. */
    @Nullable
    Boolean isSubscribedAt(Optional<Long> position) {
        if (own == null || own.resumesAfter() == null) {
            return own != null;
        }
        return position.map(own::isActiveAt).orElse(null);
    }

    /** Likewise. */
    @Nullable
    Integer subscribersAt(Optional<Long> position) {
        if (subscribers == null || (position.isEmpty() && !subscribers.paused().isEmpty())) {
            return null;
        }
        long reached = position.orElse(0L);
        long resumed =
                subscribers.paused().stream().filter(after -> reached > after).count();
        return subscribers.running() + Math.toIntExact(resumed);
    }
}
