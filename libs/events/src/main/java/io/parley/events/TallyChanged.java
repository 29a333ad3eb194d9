package io.parley.events;

import io.parley.api.user.Profile;

/** A user's counts, whole, so that the one with the highest serial is all that a consumer needs. */
public record TallyChanged(long userId, Profile.Counts counts, long serial) implements Event {
    @Override
    public String key() {
        return Long.toString(userId);
    }
}
