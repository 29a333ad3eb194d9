package io.parley.api.request;

import com.google.common.base.CharMatcher;
import io.parley.errors.ApiException;
import java.util.Optional;

/** Ids as clients write them: digits and nothing else. */
public final class Ids {
    private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
    private static final int MAX_DIGITS = 19;

    private Ids() {}

    /** Message ids are odd, and post ids even. */
    public static boolean isOfMessage(long id) {
        return id % 2 != 0;
    }

    public static Optional<Long> parse(String text) {
        if (text.isEmpty() || text.length() > MAX_DIGITS || !DIGIT.matchesAllOf(text)) {
            return Optional.empty();
        }
        // Nineteen digits may pass the largest long, which shows as a negative number.
        return Optional.of(Long.parseUnsignedLong(text)).filter(id -> id >= 0);
    }

    /** An id in a path. What is not an id names nothing, so it is a 404. */
    public static long of(String thing, String text) {
        return parse(text).orElseThrow(() -> ApiException.notFound(thing));
    }
}
