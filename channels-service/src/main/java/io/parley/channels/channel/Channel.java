package io.parley.channels.channel;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Sets;
import io.parley.access.Acl;
import io.parley.access.ChannelAccess;
import io.parley.access.ChannelTypes;
import io.parley.access.Workspace;
import io.parley.annotations.Annotation;
import io.parley.runtime.Digests;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What this service knows of a channel. Its messages are {@code messages-service}'s to tell.
 *
 * @param isAbridged whether its ACLs leave out everyone but the caller, as {@link ChannelLists} may
 */
public record Channel(ChannelAccess access, List<Annotation> annotations, boolean isAbridged) {
    Channel(ChannelAccess access, List<Annotation> annotations) {
        this(access, annotations, false);
    }

    public long id() {
        return access.id();
    }

    public boolean isPrivateMessage() {
        return access.hasType(ChannelTypes.PRIVATE_MESSAGE);
    }

    /** A channel that is not stored yet, and admits only its owner. */
    public static Channel blank(String type, long ownerId, @Nullable Workspace workspace) {
        return new Channel(
                new ChannelAccess(0, 0, type, ownerId, false, Acl.NOBODY, Acl.NOBODY, Acl.NOBODY).in(workspace),
                List.of());
    }

    /** Names a set of people, who have one private-message channel in each workspace. */
    public static String digestOf(Set<Long> members, @Nullable Workspace workspace) {
        String prefix = Workspace.unlessDefault(workspace)
                .map(other -> other.id() + ":")
                .orElse("");
        return Digests.sha256Hex(members.stream().sorted().map(String::valueOf).collect(joining(",", prefix, "")));
    }

    public Channel withAcls(Acl readers, Acl writers, Acl editors) {
        return with(id(), access.version(), access.ownerId(), access.isInactive(), List.of(readers, writers, editors));
    }

    public Channel withEachAcl(BiFunction<AclKind, Acl, Acl> change) {
        return withAcls(
                change.apply(AclKind.READERS, access.readers()),
                change.apply(AclKind.WRITERS, access.writers()),
                change.apply(AclKind.EDITORS, access.editors()));
    }

    /** Even an immutable ACL lets the user go. */
    public Channel withoutUser(long userId) {
        return withEachAcl((kind, acl) -> acl.withUsers(Sets.difference(acl.userIds(), Set.of(userId))));
    }

    /** An owner is on no list. */
    public Channel withOwner(long userId) {
        return with(id(), access.version(), userId, access.isInactive(), acls()).withoutUser(userId);
    }

    public Channel withAccess(ChannelAccess resolved) {
        return new Channel(resolved, annotations, isAbridged);
    }

    Optional<String> membersDigest() {
        return isPrivateMessage() ? Optional.of(digestOf(access.members(), access.workspace())) : Optional.empty();
    }

    /** As it is once stored under this id. */
    Channel nextVersion(long id) {
        return with(id, access.version() + 1, access.ownerId(), access.isInactive(), acls());
    }

    Channel withAnnotations(List<Annotation> changed) {
        return new Channel(access, changed);
    }

    Channel deactivated() {
        return with(id(), access.version(), access.ownerId(), true, acls());
    }

    private List<Acl> acls() {
        return List.of(access.readers(), access.writers(), access.editors());
    }

    private Channel with(long id, int version, long ownerId, boolean inactive, List<Acl> acls) {
        return withAccess(new ChannelAccess(
                id,
                version,
                access.type(),
                ownerId,
                inactive,
                acls.get(0),
                acls.get(1),
                acls.get(2),
                access.workspace(),
                access.memberships()));
    }
}
