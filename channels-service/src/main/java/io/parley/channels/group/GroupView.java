package io.parley.channels.group;

import io.parley.access.Workspace;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A group as a client sees it. */
public record GroupView(
        long id,
        String name,
        @Nullable String workspace,
        @Nullable Long creatorId,
        boolean isReadOnly,
        Counts counts,
        Instant createdAt) {
    public record Counts(int members) {}

    public static GroupView of(Group group) {
        return new GroupView(
                group.id(),
                group.name(),
                Workspace.keyOf(group.workspace()),
                group.creatorId(),
                group.kind() == Group.Kind.KEYCLOAK,
                new Counts(group.memberCount()),
                group.createdAt());
    }
}
