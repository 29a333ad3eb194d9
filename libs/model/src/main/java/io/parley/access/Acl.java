package io.parley.access;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/** One of a channel's three access lists. */
public record Acl(Audience audience, boolean immutable, Set<Long> userIds) {
    public static final Acl NOBODY = new Acl(Audience.LISTED, false, Set.of());

    public Acl {
        userIds = Collections.unmodifiableSortedSet(new TreeSet<>(userIds));
    }

    public static Acl of(Audience audience, boolean immutable, Long[] userIds) {
        return new Acl(audience, immutable, new HashSet<>(Arrays.asList(userIds)));
    }

    public boolean admits(long userId) {
        return audience != Audience.LISTED || userIds.contains(userId);
    }
}
