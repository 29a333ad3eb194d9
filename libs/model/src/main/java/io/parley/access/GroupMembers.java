package io.parley.access;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Members of one group, at 8 bytes each. It is immutable. */
public final class GroupMembers {
    public static final GroupMembers NONE = new GroupMembers(new long[0], new long[0]);

    private final long[] members;
    private final long[] unsubscribed;

    private GroupMembers(long[] members, long[] unsubscribed) {
        this.members = members;
        this.unsubscribed = unsubscribed;
    }

    /** The changes are to this group, and name no user twice. */
    public GroupMembers with(Collection<Membership> changes) {
        Set<Long> changed = changes.stream().map(Membership::userId).collect(toSet());
        return new GroupMembers(
                merge(members, changed, changes.stream().filter(Membership::holds)),
                merge(unsubscribed, changed, changes.stream().filter(one -> one.state() == Membership.State.MEMBER)));
    }

    public int size() {
        return members.length;
    }

    boolean includes(long userId) {
        return Arrays.binarySearch(members, userId) >= 0;
    }

    boolean subscribes(long userId) {
        return includes(userId) && Arrays.binarySearch(unsubscribed, userId) < 0;
    }

    LongStream stream() {
        return Arrays.stream(members);
    }

    private static long[] merge(long[] sorted, Set<Long> changed, Stream<Membership> added) {
        return LongStream.concat(
                        Arrays.stream(sorted).filter(id -> !changed.contains(id)), added.mapToLong(Membership::userId))
                .sorted()
                .toArray();
    }
}
