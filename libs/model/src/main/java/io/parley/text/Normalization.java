package io.parley.text;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.Locale;
import java.util.regex.Pattern;

/** The forms in which whole values are compared. It uses only the JDK, because services without ICU compare hashtags. */
public final class Normalization {
    /** Marks, the invisible characters that may part them, and the half-width voicing signs, which decompose to marks. */
    private static final String COMBINING = "[\\p{M}\\p{Cf}\\p{Cn}\\u115F\\u1160\\u3164\\uFFA0\\uFF9E\\uFF9F]";

    /** Unicode's stream-safe text has at most 30 in a row, which no language exceeds. */
    private static final Pattern LONG_RUN = Pattern.compile("(%1$s{30})%1$s++".formatted(COMBINING));

    private Normalization() {}

    /** A normalizer sorts a run of marks in quadratic time, so this comes before any. */
    public static String limitMarks(String text) {
        return isAscii(text) ? text : LONG_RUN.matcher(text).replaceAll("$1");
    }

    /** Erases case, and whether an accent was typed as part of its letter or after it. */
    public static String foldCase(String text) {
        if (isAscii(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        StringBuilder folded = new StringBuilder(text.length());
        // By way of upper case, which unites the two sigmas and the Turkish letters i.
        Normalizer.normalize(limitMarks(text), Form.NFD)
                .codePoints()
                .forEach(c -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c))));
        return Normalizer.normalize(folded, Form.NFC);
    }

    private static boolean isAscii(String text) {
        return CharMatcher.ascii().matchesAllOf(text);
    }
}
