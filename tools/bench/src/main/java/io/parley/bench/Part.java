package io.parley.bench;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** What can be measured, in the order in which it is. */
enum Part {
    REST,
    SENDS,
    PAGES,
    FANOUT,
    LATENCY,
    INBOX_FANOUT,
    INBOX_LATENCY,
    /** The next six, in one contest. */
    WRITES,
    MARKERS,
    MARKED_SENDS,
    PRIVATE_MESSAGES,
    POSTS,
    SUBSCRIBES,
    NEW_CHANNELS,
    BYSTANDER,
    DAY,
    INBOX,
    GROUPS,
    SOCKETS,
    RULES,
    /** It leaves {@code streaming} cold, so it follows the other parts that stream. */
    RESUME,
    TIMELINE,
    GROWTH;

    static Set<Part> compared() {
        return EnumSet.range(SENDS, INBOX_LATENCY);
    }

    static Set<Part> writes() {
        return EnumSet.range(MARKERS, NEW_CHANNELS);
    }

    /** As it is typed. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
