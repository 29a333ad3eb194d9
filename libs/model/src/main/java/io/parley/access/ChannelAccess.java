package io.parley.access;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.google.common.collect.Sets;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who may do what in a channel, as of one version of it. Every service decides access with this record and nothing else.
 *
 * @param ownerId {@link #NO_OWNER} once its owner has gone and no editor has taken over
 * @param workspace if present, only its members have any role
 * @param memberships of its groups and its workspace, for the users in question. They are neither stored nor sent with it.
 */
public record ChannelAccess(
        long id,
        int version,
        String type,
        long ownerId,
        boolean isInactive,
        Acl readers,
        Acl writers,
        Acl editors,
        @Nullable Workspace workspace,
        @JsonIgnore Memberships memberships) {
    public static final long NO_OWNER = 0;

    public ChannelAccess {
        memberships = requireNonNullElse(memberships, Memberships.NONE);
    }

    public ChannelAccess(
            long id,
            int version,
            String type,
            long ownerId,
            boolean isInactive,
            Acl readers,
            Acl writers,
            Acl editors) {
        this(id, version, type, ownerId, isInactive, readers, writers, editors, null, Memberships.NONE);
    }

    public ChannelAccess with(Memberships known) {
        return new ChannelAccess(id, version, type, ownerId, isInactive, readers, writers, editors, workspace, known);
    }

    public ChannelAccess in(@Nullable Workspace other) {
        return new ChannelAccess(id, version, type, ownerId, isInactive, readers, writers, editors, other, memberships);
    }

    public boolean hasGroups() {
        return !readers.groupIds().isEmpty()
                || !writers.groupIds().isEmpty()
                || !editors.groupIds().isEmpty();
    }

    public Set<Long> groupIds() {
        return Sets.union(readers.groupIds(), Sets.union(writers.groupIds(), editors.groupIds()));
    }

    public boolean needsMemberships() {
        return workspace != null || hasGroups();
    }

    /** The groups, and the workspace, whose {@link #memberships} it takes to decide a role. */
    public Set<Long> groupAndWorkspaceIds() {
        return workspace == null ? groupIds() : Sets.union(groupIds(), Set.of(workspace.id()));
    }

    /** Whether the scope {@code public_messages} reaches this channel: it does if every user may read it. */
    public boolean openToAllUsers() {
        return readers.audience() != Audience.LISTED || writers.audience() != Audience.LISTED;
    }

    public boolean hasType(String expected) {
        return type.equals(expected);
    }

    /** The owner, and everyone named on a list. Not the members of its groups. */
    public Set<Long> members() {
        Set<Long> named = new TreeSet<>(readers.userIds());
        named.addAll(writers.userIds());
        named.addAll(editors.userIds());
        if (ownerId != NO_OWNER) {
            named.add(ownerId);
        }
        return named;
    }

    /** Whether they own it, are named on a list, or are in one of its groups. */
    public boolean isMember(long userId) {
        return isOwner(userId)
                || Stream.of(readers, writers, editors)
                        .anyMatch(acl -> acl.userIds().contains(userId))
                || memberships.includesInAny(groupIds(), userId);
    }

    /** Unless they have unsubscribed from it, or muted it. */
    public boolean isInInboxThroughGroup(long userId) {
        return hasGroups() && !isInactive && memberships.subscribesInAny(groupIds(), userId);
    }

    /** To a user outside its workspace, a channel does not exist. */
    public boolean existsFor(long userId) {
        return workspace == null || memberships.includes(workspace.id(), userId);
    }

    /** Whether an app reads it with no user's grant. */
    public boolean openToAllApps() {
        return workspace == null && openToAllUsers();
    }

    /** Beside the {@link #members}, an app may read it through the members of these. */
    public Set<Long> groupsOfReaders() {
        return workspace != null && openToAllUsers() ? Set.of(workspace.id()) : groupIds();
    }

    /** A person's role, whichever token they hold. */
    public Role roleOf(long userId) {
        if (!existsFor(userId)) {
            return Role.NONE;
        }
        if (isOwner(userId)) {
            return Role.OWNER;
        }
        if (admits(editors, userId)) {
            return Role.EDITOR;
        }
        if (admits(writers, userId)) {
            return Role.WRITER;
        }
        return admits(readers, userId) ? Role.READER : Role.NONE;
    }

    /**
     * A caller's role, narrowed by their token.
     *
     * @param grantors for an app token, the users who granted that app {@code messages}
     */
    public Role roleOf(Caller caller, Set<Long> grantors) {
        if (caller instanceof Caller.User user) {
            return roleOfUser(user.id(), user.scopes());
        }
        if (caller instanceof Caller.App) {
            boolean reads = openToAllApps()
                    || grantors.stream().anyMatch(grantor -> roleOf(grantor).includes(Role.READER));
            return reads ? Role.READER : Role.NONE;
        }
        return workspace == null ? roleOfAnyone() : Role.NONE;
    }

    /** A person's role through a token with these scopes. */
    public Role roleOfUser(long userId, Set<Scope> scopes) {
        if (scopeNeeded().isGrantedBy(scopes)) {
            return roleOf(userId);
        }
        return existsFor(userId) ? roleOfAnyone() : Role.NONE;
    }

    public boolean withinScopeOf(Caller.User user) {
        return user.has(scopeNeeded());
    }

    public void require(Role needed, Caller.User user) {
        require(needed, user, Set.of());
    }

    public void require(Role needed, Caller caller, Set<Long> grantors) {
        if (!roleOf(caller, grantors).includes(needed)) {
            throw rejection(needed, caller);
        }
    }

    public void requireExistsFor(Caller.User user) {
        if (!existsFor(user.id())) {
            throw ApiException.notFound("channel");
        }
    }

    public void requireWritableBy(Caller.User user) {
        require(Role.WRITER, user);
        requireActive();
    }

    public void requireActive() {
        if (isInactive) {
            throw ErrorCode.CHANNEL_INACTIVE.exception("This channel has been deactivated.");
        }
    }

    private boolean isOwner(long userId) {
        return userId == ownerId && ownerId != NO_OWNER;
    }

    private boolean admits(Acl list, long userId) {
        return list.admits(userId) || memberships.includesInAny(list.groupIds(), userId);
    }

    private Role roleOfAnyone() {
        return readers.audience() == Audience.PUBLIC ? Role.READER : Role.NONE;
    }

    private Scope scopeNeeded() {
        return openToAllUsers() ? Scope.PUBLIC_MESSAGES : Scope.MESSAGES;
    }

    private ApiException rejection(Role needed, Caller caller) {
        if (caller instanceof Caller.Anonymous) {
            return Caller.tokenRequired();
        }
        if (workspace != null && !caller.userId().filter(this::existsFor).isPresent()) {
            return ApiException.notFound("channel");
        }
        if (caller instanceof Caller.User user && !withinScopeOf(user)) {
            return Caller.missing(scopeNeeded());
        }
        return ErrorCode.FORBIDDEN.exception(
                switch (needed) {
                    case NONE, READER -> "You may not read this channel.";
                    case WRITER -> "You may not write to this channel.";
                    case EDITOR -> "You may not edit this channel.";
                    case OWNER -> "Only the channel's owner may do this.";
                });
    }
}
