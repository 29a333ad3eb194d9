package io.parley.journal;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Knows an event that was published twice. A new relay repeats at most the last batch of the old one, so few ids need be
 * remembered. But the old one, if it was only frozen or waiting for Kafka, may deliver that batch any time later.
 */
final class DuplicateFilter {
    /** How far before its start a reader begins, to have seen the originals of the repeats that it may meet. */
    static final int RUN_UP = 1_000;

    private static final int REMEMBERED_PER_SOURCE = 1_024;

    private static final class Source {
        final Set<String> recentIds = new LinkedHashSet<>();
        long latestTerm;
        long highestVersion;
    }

    private final Map<String, Source> sources = new HashMap<>();

    void forget() {
        sources.clear();
    }

    boolean isNew(String sourceName, long term, long version, String eventId) {
        Source source = sources.computeIfAbsent(sourceName, any -> new Source());
        // Both must hold, so that a clock that steps back cannot silence a new relay.
        if (term < source.latestTerm && version <= source.highestVersion) {
            return false;
        }
        source.highestVersion = term > source.latestTerm ? version : Math.max(source.highestVersion, version);
        source.latestTerm = Math.max(source.latestTerm, term);
        boolean added = source.recentIds.add(eventId);
        if (source.recentIds.size() > REMEMBERED_PER_SOURCE) {
            source.recentIds.remove(source.recentIds.iterator().next());
        }
        return added;
    }
}
