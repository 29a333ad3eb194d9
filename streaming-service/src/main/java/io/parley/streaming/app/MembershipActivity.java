package io.parley.streaming.app;

import io.parley.access.Scope;
import io.parley.events.MemberEvent;
import io.parley.streaming.filter.ObjectType;
import io.parley.views.UserView;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One user joined or left a group or a workspace. Only the apps that they granted {@code messages} see it. */
record MembershipActivity(MemberEvent.Versioned change, long userId) implements Activity {
    private record OfGroup(long groupId, @Nullable UserView user) {}

    private record OfWorkspace(String workspace, @Nullable UserView user) {}

    static List<MembershipActivity> in(MemberEvent.Versioned change) {
        return Stream.concat(change.added().stream(), change.removed().stream())
                .sorted()
                .map(user -> new MembershipActivity(change, user))
                .toList();
    }

    @Override
    public ObjectType type() {
        return change instanceof MemberEvent.GroupChanged ? ObjectType.GROUP_MEMBER : ObjectType.WORKSPACE_MEMBER;
    }

    @Override
    public Optional<Long> grantor() {
        return Optional.of(userId);
    }

    @Override
    public Set<Long> usersShown() {
        return Set.of(userId);
    }

    @Override
    public boolean isVisible(Authorization authorization, Instant time) {
        return authorization.seesUser(userId, Scope.MESSAGES, time);
    }

    @Override
    public Shown show(RenderContext context) {
        if (change instanceof MemberEvent.GroupChanged group) {
            return shown(Long.toString(group.groupId()), new OfGroup(group.groupId(), context.user(userId)));
        }
        String key = ((MemberEvent.WorkspaceChanged) change).workspace();
        return shown(key, new OfWorkspace(key, context.user(userId)));
    }

    private Shown shown(String joined, Object data) {
        return new Shown(joined + ":" + userId, change.removed().contains(userId), data, new AppFrame.OfUser(userId));
    }
}
