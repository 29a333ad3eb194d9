package io.parley.streaming.automation.language;

import java.util.Map;
import java.util.Set;

/** The ids of the users and channels that a test names. */
public record Names(Map<String, Long> users, Map<String, Long> channels) {

    public static final Names NONE = new Names(Map.of(), Map.of());

    /** In lower case. */
    public record Wanted(Set<String> users, Set<String> channels) {}
}
