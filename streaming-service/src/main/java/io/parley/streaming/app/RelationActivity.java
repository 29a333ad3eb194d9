package io.parley.streaming.app;

import io.parley.events.UserEvent;
import io.parley.streaming.filter.ObjectType;
import io.parley.views.UserView;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A user muted or blocked another, or undid that. */
record RelationActivity(ObjectType type, long userId, long targetId, boolean undone) implements Activity {
    private record Mute(
            @Nullable UserView mutedUser, @Nullable UserView user) {}

    private record Block(
            @Nullable UserView blockedUser, @Nullable UserView user) {}

    static List<RelationActivity> in(UserEvent.RelationChanged change) {
        List<RelationActivity> changes = new ArrayList<>();
        if (change.muted() != change.wasMuted()) {
            changes.add(new RelationActivity(ObjectType.MUTE, change.userId(), change.targetId(), change.wasMuted()));
        }
        if (change.blocked() != change.wasBlocked()) {
            changes.add(
                    new RelationActivity(ObjectType.BLOCK, change.userId(), change.targetId(), change.wasBlocked()));
        }
        return changes;
    }

    @Override
    public Optional<Long> grantor() {
        return Optional.of(userId);
    }

    @Override
    public Set<Long> usersShown() {
        return Set.of(userId, targetId);
    }

    @Override
    public boolean isVisible(Authorization authorization, Instant time) {
        return authorization.seesUser(userId, time);
    }

    @Override
    public Shown show(RenderContext context) {
        UserView target = context.user(targetId);
        UserView user = context.user(userId);
        return new Shown(
                userId + ":" + targetId,
                undone,
                type == ObjectType.MUTE ? new Mute(target, user) : new Block(target, user),
                new AppFrame.OfUser(userId));
    }
}
