package io.parley.views;

import io.parley.api.request.DisplayOptions;
import io.parley.api.user.Profile;
import io.parley.api.user.Relations;
import io.parley.views.paging.Page;
import java.util.Map;
import java.util.Optional;

/** The users that one reply shows, and the viewer's relations to them. */
public record UserViewContext(Map<Long, Profile> profiles, Relations viewerRelations) {
    public static final UserViewContext NOBODY = new UserViewContext(Map.of(), Relations.NO_USER);

    /** Empty for a deleted account. */
    public Optional<UserView> view(long userId, DisplayOptions display) {
        return Optional.ofNullable(profiles.get(userId)).map(profile -> UserView.of(profile, viewerRelations, display));
    }

    /** Deleted accounts are left out. */
    public Page<UserView> views(Page<Long> userIds, DisplayOptions display) {
        return userIds.mapPresent(id -> view(id, display));
    }
}
