package io.parley.streaming.journal;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Knows an event that a relay published twice. A relay repeats at most its last batch, so little need be remembered. */
final class Repeats {
    /** How far before its start a reader begins, to have seen the originals of the repeats that it may meet. */
    static final int RUN_UP = 1_000;

    private static final int REMEMBERED_PER_SOURCE = 1_024;

    private final Map<String, Set<String>> recent = new HashMap<>();

    void forget() {
        recent.clear();
    }

    boolean isNew(String source, String eventId) {
        Set<String> ids = recent.computeIfAbsent(source, any -> new LinkedHashSet<>());
        boolean added = ids.add(eventId);
        if (ids.size() > REMEMBERED_PER_SOURCE) {
            ids.remove(ids.iterator().next());
        }
        return added;
    }
}
