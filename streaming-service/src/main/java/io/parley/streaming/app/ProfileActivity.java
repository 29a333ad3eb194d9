package io.parley.streaming.app;

import io.parley.api.request.Display;
import io.parley.api.user.Profile;
import io.parley.api.user.Relations;
import io.parley.streaming.filter.ObjectType;
import io.parley.views.UserView;
import java.time.Instant;
import java.util.Optional;

/** A user changed their profile. */
record ProfileActivity(Profile profile) implements Activity {
    @Override
    public ObjectType type() {
        return ObjectType.USER;
    }

    @Override
    public Optional<Long> grantor() {
        return Optional.of(profile.id());
    }

    @Override
    public boolean isVisible(Authorization authorization, Instant time) {
        return authorization.seesUser(profile.id(), time);
    }

    @Override
    public Shown show(RenderContext context) {
        return new Shown(
                Long.toString(profile.id()),
                false,
                UserView.of(profile, Relations.NO_USER, Display.EVERYTHING),
                new AppFrame.OfUser(profile.id()));
    }
}
