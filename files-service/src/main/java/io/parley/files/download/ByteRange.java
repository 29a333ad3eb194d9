package io.parley.files.download;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The bytes that a request asks for. */
record ByteRange(long offset, long length) {
    private static final Pattern SINGLE = Pattern.compile("bytes=([0-9]{0,18})-([0-9]{0,18})");

    /** Empty, which means all of them, for anything but one range that the file has. HTTP lets a server ignore the rest. */
    static Optional<ByteRange> of(@Nullable String header, long size) {
        Matcher range = SINGLE.matcher(requireNonNullElse(header, ""));
        if (!range.matches() || (range.group(1).isEmpty() && range.group(2).isEmpty())) {
            return Optional.empty();
        }
        boolean fromEnd = range.group(1).isEmpty();
        long first = fromEnd ? Math.max(0, size - Long.parseLong(range.group(2))) : Long.parseLong(range.group(1));
        long end = fromEnd || range.group(2).isEmpty() ? size : Math.min(size, Long.parseLong(range.group(2)) + 1);
        return first < end ? Optional.of(new ByteRange(first, end - first)) : Optional.empty();
    }

    String asHeader(long size) {
        return "bytes " + offset + "-" + (offset + length - 1) + "/" + size;
    }
}
