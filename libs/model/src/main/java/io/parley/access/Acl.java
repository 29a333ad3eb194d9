package io.parley.access;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableSortedSet;
import java.util.Set;

/** One of a channel's three access lists. */
public record Acl(Audience audience, boolean immutable, Set<Long> userIds, Set<Long> groupIds) {
    public static final Acl NOBODY = new Acl(Audience.LISTED, false, Set.of());

    public Acl {
        userIds = sorted(userIds);
        groupIds = sorted(requireNonNullElse(groupIds, Set.of())); // The first release's events have none.
    }

    public Acl(Audience audience, boolean immutable, Set<Long> userIds) {
        this(audience, immutable, userIds, Set.of());
    }

    public static Acl of(Audience audience, boolean immutable, Long[] userIds) {
        return of(audience, immutable, userIds, new Long[0]);
    }

    public static Acl of(Audience audience, boolean immutable, Long[] userIds, Long[] groupIds) {
        return new Acl(audience, immutable, ImmutableSortedSet.copyOf(userIds), ImmutableSortedSet.copyOf(groupIds));
    }

    /** By name or by audience. Its groups may admit more. */
    public boolean admits(long userId) {
        return audience != Audience.LISTED || userIds.contains(userId);
    }

    public Acl withUsers(Set<Long> users) {
        return new Acl(audience, immutable, users, groupIds);
    }

    public Acl withGroups(Set<Long> groups) {
        return new Acl(audience, immutable, userIds, groups);
    }

    private static Set<Long> sorted(Set<Long> ids) {
        return ImmutableSortedSet.copyOf(ids);
    }
}
