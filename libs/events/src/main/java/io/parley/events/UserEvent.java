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

    /** How the user stands to the target from now on, and how they stood until now. */
    record RelationChanged(
            long userId, long targetId, boolean muted, boolean blocked, boolean wasMuted, boolean wasBlocked)
            implements UserEvent {}
}
