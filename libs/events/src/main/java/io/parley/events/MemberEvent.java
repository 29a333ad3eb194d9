package io.parley.events;

import io.parley.access.Role;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Who belongs to a channel, a group or a workspace. Each names only those whom the change concerns. */
public sealed interface MemberEvent extends Event {
    /** The role is {@code NONE} after a removal. */
    record UserRole(long userId, Role role) {}

    record GroupRole(long groupId, Role role) {}

    /** The roles that a channel gives by name, as of this version of it. */
    record RolesChanged(long channelId, int channelVersion, List<UserRole> users, List<GroupRole> groups)
            implements MemberEvent {
        @Override
        public String key() {
            return Long.toString(channelId);
        }
    }

    sealed interface OfGroup extends MemberEvent {
        long groupId();

        @Override
        default String key() {
            return "group:" + groupId();
        }
    }

    record GroupCreated(long groupId, String name, @Nullable String workspace) implements OfGroup {}

    record GroupRenamed(long groupId, String name) implements OfGroup {}

    record GroupDeleted(long groupId) implements OfGroup {}

    /** A change to the memberships that decide access. */
    sealed interface Versioned extends MemberEvent {
        Set<Long> added();

        Set<Long> removed();

        /** Rises with each change to any group or workspace. */
        long membershipVersion();
    }

    record GroupChanged(long groupId, Set<Long> added, Set<Long> removed, long membershipVersion)
            implements OfGroup, Versioned {}

    record WorkspaceChanged(String workspace, Set<Long> added, Set<Long> removed, long membershipVersion)
            implements Versioned {
        @Override
        public String key() {
            return "workspace:" + workspace;
        }
    }
}
