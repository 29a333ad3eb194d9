package io.parley.notifications.language;

import io.parley.errors.ApiException;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text that is being parsed, and how far. */
final class ParserInput {

    private static final Pattern SPACE = Pattern.compile("\\s*");

    private final String field;
    private final String text;
    private int at;
    private int lastStart;

    ParserInput(String field, String text) {
        this.field = field;
        this.text = text;
    }

    /** Moves past any space, and then past the token if it is next. */
    Optional<MatchResult> take(Pattern token) {
        Matcher matcher = SPACE.matcher(text).region(at, text.length());
        at = matcher.lookingAt() ? matcher.end() : at;
        if (!matcher.usePattern(token).region(at, text.length()).lookingAt()) {
            return Optional.empty();
        }
        lastStart = at;
        at = matcher.end();
        return Optional.of(matcher.toMatchResult());
    }

    MatchResult require(Pattern token, String what) {
        return take(token).orElseThrow(() -> expected(what));
    }

    ApiException expected(String what) {
        return flawAt(at, "expected " + what);
    }

    ApiException flawInLast(String complaint) {
        return flawAt(lastStart, complaint);
    }

    private ApiException flawAt(int index, String complaint) {
        return ApiException.invalid(
                field, "is wrong at position " + (text.codePointCount(0, index) + 1) + ": " + complaint);
    }
}
