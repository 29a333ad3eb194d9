package io.parley.streaming.user.state;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place in a user stream: everything up to and including one part of one journal entry.
 *
 * @param part orders the frames that one entry gives
 * @param serial that of the last subscription that had taken effect
 */
public record Cursor(long offset, long part, int serial) {
    private static final Pattern FORMAT = Pattern.compile("([0-9]{1,18})-([0-9]{1,18})-([0-9]{1,9})");

    /** Parts are numbered from 1. */
    public static Cursor before(long offset, int serial) {
        return new Cursor(offset, 0, serial);
    }

    public static Optional<Cursor> parse(String text) {
        return Optional.of(FORMAT.matcher(text))
                .filter(Matcher::matches)
                .map(parts -> new Cursor(
                        Long.parseLong(parts.group(1)),
                        Long.parseLong(parts.group(2)),
                        Integer.parseInt(parts.group(3))));
    }

    /** As a client sees it: marked as its stream's, so that another stream's cursor is not taken for it. */
    public String shownOn(String connectionId) {
        return this + markOf(connectionId);
    }

    public static Optional<Cursor> parseShownOn(String connectionId, String text) {
        String mark = markOf(connectionId);
        return text.endsWith(mark) ? parse(text.substring(0, text.length() - mark.length())) : Optional.empty();
    }

    private static String markOf(String connectionId) {
        return "-" + Integer.toHexString(connectionId.hashCode());
    }

    public boolean isAfter(Cursor other) {
        return offset != other.offset ? offset > other.offset : part > other.part;
    }

    @Override
    public String toString() {
        return offset + "-" + part + "-" + serial;
    }
}
