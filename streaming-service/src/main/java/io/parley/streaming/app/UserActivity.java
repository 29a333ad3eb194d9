package io.parley.streaming.app;

import io.parley.api.request.DisplayOptions;
import io.parley.api.user.Profile;
import io.parley.api.user.Relations;
import io.parley.events.UserEvent;
import io.parley.streaming.filter.ObjectType;
import io.parley.views.UserView;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A user changed their profile, or muted or blocked another, or undid that. Only the apps that they authorized see it. */
record UserActivity(
        ObjectType type,
        String id,
        boolean deleted,
        long userId,
        Set<Long> usersShown,
        Function<RenderContext, Object> data)
        implements Activity {
    private record Mute(
            @Nullable UserView mutedUser, @Nullable UserView user) {}

    private record Block(
            @Nullable UserView blockedUser, @Nullable UserView user) {}

    static UserActivity of(Profile profile) {
        Function<RenderContext, Object> view =
                context -> UserView.of(profile, Relations.NO_USER, DisplayOptions.EVERYTHING);
        return new UserActivity(ObjectType.USER, Long.toString(profile.id()), false, profile.id(), Set.of(), view);
    }

    static List<UserActivity> in(UserEvent.RelationChanged change) {
        List<UserActivity> changes = new ArrayList<>();
        if (change.muted() != change.wasMuted()) {
            changes.add(ofRelation(ObjectType.MUTE, change.userId(), change.targetId(), change.wasMuted()));
        }
        if (change.blocked() != change.wasBlocked()) {
            changes.add(ofRelation(ObjectType.BLOCK, change.userId(), change.targetId(), change.wasBlocked()));
        }
        return changes;
    }

    private static UserActivity ofRelation(ObjectType type, long userId, long targetId, boolean undone) {
        Function<RenderContext, Object> users = context -> type == ObjectType.MUTE
                ? new Mute(context.user(targetId), context.user(userId))
                : new Block(context.user(targetId), context.user(userId));
        return new UserActivity(
                type, userId + ":" + targetId, undone, userId, Set.copyOf(List.of(userId, targetId)), users);
    }

    @Override
    public Optional<Long> grantor() {
        return Optional.of(userId);
    }

    @Override
    public boolean isVisible(Authorization authorization, Instant time) {
        return authorization.seesUser(userId, time);
    }

    @Override
    public Shown show(RenderContext context) {
        return new Shown(id, deleted, data.apply(context), new AppFrame.OfUser(userId));
    }
}
