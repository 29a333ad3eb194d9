package io.parley.streaming.user.state;

import static java.util.Objects.requireNonNullElse;

import io.parley.journal.Position;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place in a user stream: everything up to and including one frame of one journal entry. Frames are numbered from 1.
 *
 * @param serial that of the last subscription that had taken effect
 * @param inboxLag how many offsets before the position lies the oldest entry whose {@code channel} frame was still pending
 */
public record Cursor(Position position, int serial, long inboxLag) {

    private static final Pattern FORMAT = Pattern.compile("([0-9]+-[0-9]+)-([0-9]{1,9})(?:-([1-9][0-9]{0,17}))?");

    public Cursor(long offset, long frameIndex, int serial) {
        this(new Position(offset, frameIndex), serial, 0);
    }

    public static Cursor before(long offset, int serial) {
        return new Cursor(offset, 0, serial);
    }

    public static Optional<Cursor> parse(String text) {
        return Optional.of(FORMAT.matcher(text))
                .filter(Matcher::matches)
                .flatMap(parts -> Position.parse(parts.group(1))
                        .map(position -> new Cursor(
                                position,
                                Integer.parseInt(parts.group(2)),
                                Long.parseLong(requireNonNullElse(parts.group(3), "0")))))
                .filter(cursor -> cursor.readFrom() >= 0);
    }

    /** Where in the journal a resume starts to read. */
    public long readFrom() {
        return position.offset() - inboxLag;
    }

    Cursor withInboxLag(long lag) {
        return new Cursor(position, serial, lag);
    }

    /** As a client sees it: marked as its stream's, so that another stream's cursor is not taken for it. */
    public String encodeFor(String connectionId) {
        return this + connectionSuffix(connectionId);
    }

    public static Optional<Cursor> decodeFor(String connectionId, String text) {
        String suffix = connectionSuffix(connectionId);
        return text.endsWith(suffix) ? parse(text.substring(0, text.length() - suffix.length())) : Optional.empty();
    }

    private static String connectionSuffix(String connectionId) {
        return "-" + Integer.toHexString(connectionId.hashCode());
    }

    @Override
    public String toString() {
        return position + "-" + serial + (inboxLag == 0 ? "" : "-" + inboxLag);
    }
}
