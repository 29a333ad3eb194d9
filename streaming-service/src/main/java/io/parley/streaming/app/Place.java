package io.parley.streaming.app;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A frame's place in the journal, which clients know as its cursor. One entry may give several frames, its parts. */
record Place(long offset, int part) {
    private static final Pattern CURSOR = Pattern.compile("([0-9]{1,18})-([0-9]{1,9})");

    static Place startOf(long offset) {
        return new Place(offset, 0);
    }

    static Optional<Place> parse(String cursor) {
        return Optional.of(CURSOR.matcher(cursor))
                .filter(Matcher::matches)
                .map(parts -> new Place(Long.parseLong(parts.group(1)), Integer.parseInt(parts.group(2))));
    }

    String cursor() {
        return offset + "-" + part;
    }

    Place next() {
        return new Place(offset, part + 1);
    }

    boolean isBefore(Place other) {
        return offset == other.offset ? part < other.part : offset < other.offset;
    }
}
