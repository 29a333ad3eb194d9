package io.parley.access;

import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.Map;
import java.util.stream.LongStream;

/** Who is known to be in some groups and workspaces. Whoever was not looked up is in none, so a gap never grants access. */
public final class Memberships {
    public static final Memberships NONE = new Memberships(Map.of());

    private final Map<Long, GroupMembers> byGroup;

    public Memberships(Map<Long, GroupMembers> byGroup) {
        this.byGroup = byGroup;
    }

    public static Memberships of(Collection<Membership> known) {
        return known.isEmpty()
                ? NONE
                : new Memberships(known.stream()
                        .collect(
                                groupingBy(Membership::groupId, collectingAndThen(toList(), GroupMembers.NONE::with))));
    }

    public boolean includes(long groupId, long userId) {
        return membersOf(groupId).includes(userId);
    }

    public boolean includesInAny(Collection<Long> groupIds, long userId) {
        return !groupIds.isEmpty() && groupIds.stream().anyMatch(group -> includes(group, userId));
    }

    public boolean subscribesInAny(Collection<Long> groupIds, long userId) {
        return groupIds.stream().anyMatch(group -> membersOf(group).subscribes(userId));
    }

    /** A user in several of the groups comes several times. */
    public LongStream usersIn(Collection<Long> groupIds) {
        return groupIds.stream().map(this::membersOf).flatMapToLong(GroupMembers::stream);
    }

    public int sizeOf(Collection<Long> groupIds) {
        return groupIds.stream()
                .map(this::membersOf)
                .mapToInt(GroupMembers::size)
                .sum();
    }

    private GroupMembers membersOf(long groupId) {
        return byGroup.getOrDefault(groupId, GroupMembers.NONE);
    }
}
