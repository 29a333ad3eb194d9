package io.parley.journal;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Consecutive journal entries, and the offset to read next. */
public record Slice(List<Entry> entries, long next) {

    /** Some of the entries from an offset on. They are copied, so the list may be one that changes. */
    static Slice of(List<Entry> sorted, long from, long end, int atMost) {
        int found = Collections.binarySearch(Lists.transform(sorted, Entry::offset), from);
        int first = found < 0 ? -found - 1 : found;
        int last = first + Math.min(sorted.size() - first, atMost);
        return new Slice(
                new ArrayList<>(sorted.subList(first, last)),
                last < sorted.size() ? sorted.get(last).offset() : end);
    }

    static long bytesOf(List<Entry> entries) {
        return entries.stream().mapToLong(Entry::size).sum();
    }
}
