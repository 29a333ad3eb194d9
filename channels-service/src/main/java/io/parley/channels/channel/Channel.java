package io.parley.channels.channel;

import static java.util.stream.Collectors.joining;

import io.parley.access.Acl;
import io.parley.access.ChannelAccess;
import io.parley.access.ChannelTypes;
import io.parley.annotations.Annotation;
import io.parley.runtime.Digests;
import java.util.List;
import java.util.Optional;
import java.util.Set;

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
    public static Channel blank(String type, long ownerId) {
        return new Channel(
                new ChannelAccess(0, 0, type, ownerId, false, Acl.NOBODY, Acl.NOBODY, Acl.NOBODY), List.of());
    }

    public Channel withAcls(Acl readers, Acl writers, Acl editors) {
        return withAccess(access.isInactive(), readers, writers, editors);
    }

    /** Names a set of people, who have one private-message channel. */
    public static String digestOf(Set<Long> members) {
        return Digests.sha256Hex(members.stream().sorted().map(String::valueOf).collect(joining(",")));
    }

    Optional<String> membersDigest() {
        return isPrivateMessage() ? Optional.of(digestOf(access.members())) : Optional.empty();
    }

    /** As it is once stored under this id. */
    Channel nextVersion(long id) {
        return new Channel(
                new ChannelAccess(
                        id,
                        access.version() + 1,
                        access.type(),
                        access.ownerId(),
                        access.isInactive(),
                        access.readers(),
                        access.writers(),
                        access.editors()),
                annotations);
    }

    Channel withAnnotations(List<Annotation> changed) {
        return new Channel(access, changed);
    }

    Channel deactivated() {
        return withAccess(true, access.readers(), access.writers(), access.editors());
    }

    private Channel withAccess(boolean inactive, Acl readers, Acl writers, Acl editors) {
        return new Channel(
                new ChannelAccess(
                        id(), access.version(), access.type(), access.ownerId(), inactive, readers, writers, editors),
                annotations);
    }
}
