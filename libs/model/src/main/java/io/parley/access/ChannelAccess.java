package io.parley.access;

import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Who may do what in a channel, as of one version of it. Every service decides access with this record and nothing else.
 */
public record ChannelAccess(
        long id, int version, String type, long ownerId, boolean isInactive, Acl readers, Acl writers, Acl editors) {

    /** Whether the scope {@code public_messages} reaches this channel: it does if every user may read it. */
    public boolean openToAllUsers() {
        return readers.audience() != Audience.LISTED || writers.audience() != Audience.LISTED;
    }

    public boolean hasType(String expected) {
        return type.equals(expected);
    }

    /** The owner, and everyone named on a list. */
    public Set<Long> members() {
        Set<Long> members = new TreeSet<>(readers.userIds());
        members.addAll(writers.userIds());
        members.addAll(editors.userIds());
        members.add(ownerId);
        return members;
    }

    /** Whether they are among the {@link #members}. */
    public boolean isMember(long userId) {
        return userId == ownerId
                || Stream.of(readers, writers, editors)
                        .anyMatch(acl -> acl.userIds().contains(userId));
    }

    /** A person's role, whichever token they hold. */
    public Role roleOf(long userId) {
        if (userId == ownerId) {
            return Role.OWNER;
        }
        if (editors.admits(userId)) {
            return Role.EDITOR;
        }
        if (writers.admits(userId)) {
            return Role.WRITER;
        }
        return readers.admits(userId) ? Role.READER : Role.NONE;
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
            boolean reads = openToAllUsers()
                    || grantors.stream().anyMatch(grantor -> roleOf(grantor).includes(Role.READER));
            return reads ? Role.READER : Role.NONE;
        }
        return roleOfAnyone();
    }

    /** A person's role through a token with these scopes. */
    public Role roleOfUser(long userId, Set<Scope> scopes) {
        return scopeNeeded().isGrantedBy(scopes) ? roleOf(userId) : roleOfAnyone();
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

    public void requireActive() {
        if (isInactive) {
            throw ErrorCode.CHANNEL_INACTIVE.exception("This channel has been deactivated.");
        }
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
