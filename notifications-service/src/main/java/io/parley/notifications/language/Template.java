package io.parley.notifications.language;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text with ESME's placeholders. It is filled in one pass, so a value that looks like a placeholder stays as it is. */
public record Template(String text, Pattern placeholder) {

    private static final Pattern ANYWHERE = Pattern.compile("%([uwifstd])");

    /** {@code %d0} and {@code %f0} are a URL's own escapes. */
    private static final Pattern IN_URL = Pattern.compile("%([uwist]|[fd](?![0-9a-fA-F]))");

    public static Template of(String text) {
        return new Template(text, ANYWHERE);
    }

    static Template inUrl(String text) {
        return new Template(text, IN_URL);
    }

    public String fill(Function<Character, String> values, Escaping escaping) {
        return placeholder
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        escaping.apply(values.apply(found.group(1).charAt(0)))));
    }
}
