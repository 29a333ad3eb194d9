package io.parley.views;

import io.parley.api.request.Display;
import io.parley.api.user.Profile;
import io.parley.api.user.Relations;
import io.parley.views.paging.Page;
import java.util.Map;
import java.util.Optional;

/** The users that one reply shows, and how its reader stands to them. */
public record People(Map<Long, Profile> profiles, Relations viewer) {
    public static final People NOBODY = new People(Map.of(), Relations.NO_USER);

    /** Empty for a deleted account. */
    public Optional<UserView> view(long userId, Display display) {
        return Optional.ofNullable(profiles.get(userId)).map(profile -> UserView.of(profile, viewer, display));
    }

    /** Deleted accounts are left out. */
    public Page<UserView> views(Page<Long> userIds, Display display) {
        return userIds.mapPresent(id -> view(id, display));
    }
}
