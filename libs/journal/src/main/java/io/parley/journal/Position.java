package io.parley.journal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in the journal. One entry may give several frames, which are numbered. */
public record Position(long offset, long frameIndex) {

    private static final Pattern FORMAT = Pattern.compile("([0-9]{1,18})-([0-9]{1,18})");

    public static Position startOf(long offset) {
        return new Position(offset, 0);
    }

    public static Optional<Position> parse(String text) {
        return Optional.of(FORMAT.matcher(text))
                .filter(Matcher::matches)
                .map(parts -> new Position(Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2))));
    }

    public Position next() {
        return new Position(offset, frameIndex + 1);
    }

    public boolean isBefore(Position other) {
        return offset == other.offset ? frameIndex < other.frameIndex : offset < other.offset;
    }

    @Override
    public String toString() {
        return offset + "-" + frameIndex;
    }
}
