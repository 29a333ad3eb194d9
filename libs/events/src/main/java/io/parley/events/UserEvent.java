package io.parley.events;

import io.parley.api.user.Profile;

public sealed interface UserEvent extends Event {
    long userId();

    @Override
    default String key() {
        return Long.toString(userId());
    }

    record Created(long userId, Profile profile) implements UserEvent {}

    record Updated(long userId, Profile profile) implements UserEvent {}

    record Deleted(long userId) implements UserEvent {}

    /** The profile shows these counts from now on. */
    record Recounted(long userId, Profile.Counts counts) implements UserEvent {}

    /** The two users' relations show a change that {@code posts-service} made to a follow. */
    record FollowCopied(long userId, long targetId) implements UserEvent {}

    /** How the user stands to the target from now on, and how they stood until now. */
    record RelationChanged(
            long userId, long targetId, boolean muted, boolean blocked, boolean wasMuted, boolean wasBlocked)
            implements UserEvent {}
}
