package io.parley.notifications.language;

import java.util.Map;
import java.util.Set;

/** The ids of the users and channels that a test names. */
public record ResolvedNames(Map<String, Long> users, Map<String, Long> channels) {

    public static final ResolvedNames NONE = new ResolvedNames(Map.of(), Map.of());

    /** In lower case. */
    public record Wanted(Set<String> users, Set<String> channels) {}
}
