package io.parley.streaming.app;

import io.parley.streaming.filter.ObjectType;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Something that becomes one frame. It says what must be looked up for it, who may see it, and how it looks. */
sealed interface Activity
        permits MessageActivity,
                PublicActivity,
                ChannelActivity,
                SubscriptionActivity,
                MembershipActivity,
                MarkerActivity,
                UserActivity,
                GrantActivity {
    record Shown(String id, boolean deleted, @Nullable Object data, AppFrame.@Nullable Details details) {}

    /** A channel, whose access must be known at this version or a later one. */
    record InChannel(long id, int version) {}

    ObjectType type();

    default Optional<InChannel> channel() {
        return Optional.empty();
    }

    /** The user whose own grant decides whether an app sees it. Without one, the grant of any of the channel's readers does. */
    default Optional<Long> grantor() {
        return Optional.empty();
    }

    default Set<Long> usersShown() {
        return Set.of();
    }

    default boolean showsChannel() {
        return type() == ObjectType.CHANNEL || type() == ObjectType.CHANNEL_SUBSCRIPTION;
    }

    default boolean listsSubscribers() {
        return type() == ObjectType.CHANNEL || type() == ObjectType.MESSAGE;
    }

    /** The user whom its frame's readers might mute or block. */
    default Optional<Long> author() {
        return Optional.empty();
    }

    /** Those whom it concerns whether or not they are subscribed. */
    default Set<Long> mentioned() {
        return Set.of();
    }

    boolean isVisible(Authorization authorization, Instant time);

    Shown show(RenderContext context);
}
