package io.parley.text;

import java.util.function.IntPredicate;

/** Where words begin and end. Beyond either end of the text there is taken to be a space. */
public final class Words {
    private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
    private static final int ZERO_WIDTH_JOINER = 0x200D;

    private Words() {}

    public static int before(String text, int index) {
        return index > 0 ? text.codePointBefore(index) : ' ';
    }

    public static int at(String text, int index) {
        return index < text.length() ? text.codePointAt(index) : ' ';
    }

    /** The index of the first code point, from {@code start} on, that {@code accepted} turns down. */
    public static int skip(String text, int start, IntPredicate accepted) {
        int end = start;
        while (end < text.length() && accepted.test(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    public static boolean isAsciiAlphanumeric(int c) {
        return c < 0x80 && Character.isLetterOrDigit(c);
    }

    public static boolean isWordPart(int c) {
        return c == '_' || Character.isLetterOrDigit(c) || Unicode.isMark(c);
    }

    /** Persian and the Indic scripts spell words with these invisible characters. */
    public static boolean isJoiner(int c) {
        return c == ZERO_WIDTH_NON_JOINER || c == ZERO_WIDTH_JOINER;
    }

    /** Whether a reader would take {@code c} and a Latin letter beside it for one word. */
    public static boolean binds(int c) {
        return isWordPart(c) && !Unicode.isUnspaced(c);
    }

    /** Whether a host name that starts at {@code index} would read as the tail of a longer one. */
    public static boolean hostContinuesBefore(String text, int index) {
        int c = before(text, index);
        return binds(isHostPunctuation(c) ? before(text, index - 1) : c);
    }

    /** Whether a host name that ends at {@code index} would read as the head of a longer one. */
    public static boolean hostContinuesAfter(String text, int index) {
        int c = at(text, index);
        return binds(isHostPunctuation(c) ? at(text, index + 1) : c);
    }

    private static boolean isHostPunctuation(int c) {
        return c == '.' || c == '-';
    }
}
