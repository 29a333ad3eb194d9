package io.parley.channels.channel;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.parley.access.Acl;
import io.parley.access.Audience;
import io.parley.access.ChannelAccess;
import io.parley.api.request.UserRef;
import io.parley.clients.users.NamedUsers;
import io.parley.errors.ApiException;
import io.parley.runtime.Limits;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An ACL as a client sends it. What it leaves out stays as it was, unless what it does say rules that out. */
public record AclRequest(
        @JsonProperty("public") @Nullable Boolean everyone,
        @Nullable Boolean anyUser,
        @Nullable Boolean immutable,
        @Nullable List<UserRef> userIds,
        @Nullable Set<Long> groupIds) {

    static final AclRequest UNCHANGED = new AclRequest(null, null, null, null, null);

    /** Those to look up. An id that is already on the list passes as it is, even if its account has since been deleted. */
    Stream<UserRef> newcomers(Acl current) {
        return named().stream().filter(user -> listedId(user, current).isEmpty());
    }

    /** A list that the member routes have made longer than the limit may be sent back, but not lengthened. */
    void check(AclKind kind, ChannelAccess channel, Limits limits) {
        if (Stream.of(Boolean.TRUE.equals(everyone), Boolean.TRUE.equals(anyUser), !named().isEmpty())
                        .filter(set -> set)
                        .count()
                > 1) {
            throw ApiException.invalid(kind.field(), "may set only one of 'public', 'any_user' and 'user_ids'");
        }
        if (groups().size() > limits.aclGroups()) {
            throw ApiException.overLimit(kind.field() + ".group_ids", limits.aclGroups(), "groups");
        }
        if (!groups().isEmpty() && audience() != Audience.LISTED) {
            throw ApiException.invalid(kind.field(), "may not set 'group_ids' beside 'public' or 'any_user'");
        }
        if (audience().compareTo(kind.widest()) > 0) {
            throw ApiException.invalid(
                    kind.field() + (audience() == Audience.PUBLIC ? ".public" : ".any_user"), "must be false");
        }
        int maxUsers = Math.max(
                kind.maxUsers(channel.type(), limits),
                kind.of(channel).userIds().size());
        if (new HashSet<>(named()).size() > maxUsers) {
            throw ApiException.overLimit(kind.field() + ".user_ids", maxUsers, "users");
        }
    }

    Acl applyTo(AclKind kind, ChannelAccess channel, NamedUsers users) {
        Acl current = kind.of(channel);
        Audience audience = rulesOut(current.audience()) ? audience() : current.audience();
        Set<Long> listed = audience == Audience.LISTED ? listed(kind, channel, users) : Set.of();
        Set<Long> groups = audience == Audience.LISTED ? requireNonNullElse(groupIds, current.groupIds()) : Set.of();
        Acl changed = new Acl(audience, requireNonNullElse(immutable, current.immutable()), listed, groups);
        if (current.immutable() && !changed.equals(current)) {
            throw kind.immutable();
        }
        return changed;
    }

    private boolean rulesOut(Audience current) {
        boolean switchedOff =
                switch (current) {
                    case PUBLIC -> Boolean.FALSE.equals(everyone);
                    case ANY_USER -> Boolean.FALSE.equals(anyUser);
                    case LISTED -> false;
                };
        return switchedOff || userIds != null || !groups().isEmpty() || audience() != Audience.LISTED;
    }

    private Set<Long> listed(AclKind kind, ChannelAccess channel, NamedUsers users) {
        Acl current = kind.of(channel);
        if (userIds == null) {
            return current.userIds();
        }
        return userIds.stream()
                .map(user -> listedId(user, current)
                        .orElseGet(() ->
                                users.require(kind.field() + ".user_ids", user).id()))
                .filter(id -> id != channel.ownerId())
                .collect(toSet());
    }

    private Audience audience() {
        if (Boolean.TRUE.equals(everyone)) {
            return Audience.PUBLIC;
        }
        return Boolean.TRUE.equals(anyUser) ? Audience.ANY_USER : Audience.LISTED;
    }

    private Set<Long> groups() {
        return requireNonNullElse(groupIds, Set.of());
    }

    private List<UserRef> named() {
        return requireNonNullElse(userIds, List.of());
    }

    private static Optional<Long> listedId(UserRef user, Acl current) {
        return user instanceof UserRef.ById byId && current.userIds().contains(byId.id())
                ? Optional.of(byId.id())
                : Optional.empty();
    }
}
