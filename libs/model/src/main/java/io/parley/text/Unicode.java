package io.parley.text;

import io.parley.errors.ApiException;

/** How text is measured, which text can be kept, and what kind of thing a code point is. */
public final class Unicode {
    private static final int FIRST_THAI = 0x0E00;
    private static final int KANA_LONG_VOWEL = 0x30FC;

    private Unicode() {}

    /** In code points, the unit of every limit and offset in the API. */
    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    /** As much of its beginning as has at most this length. */
    public static String prefix(String text, int maxLength) {
        return text.substring(0, text.offsetByCodePoints(0, Math.min(length(text), maxLength)));
    }

    /** PostgreSQL has no NUL, and UTF-8 has no lone surrogates. */
    public static boolean isStorable(String text) {
        int at = 0;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            if (c == 0 || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
                return false;
            }
            at += Character.charCount(c);
        }
        return true;
    }

    public static String requireStorable(String field, String text) {
        if (!isStorable(text)) {
            throw ApiException.invalid(field, "must not contain NUL or a lone surrogate");
        }
        return text;
    }

    public static String requireAtMost(String field, String text, int maxLength) {
        if (length(text) > maxLength) {
            throw ApiException.overLimit(field, maxLength, "characters");
        }
        return text;
    }

    /** Refuses a text that is blank or too long. */
    public static String requireName(String field, String text, int maxLength) {
        if (text.isBlank()) {
            throw ApiException.invalid(field, "must not be empty");
        }
        return requireAtMost(field, text, maxLength);
    }

    /** Whether {@code c} combines with the letter before it, as an accent or an Indic vowel sign does. */
    public static boolean isMark(int c) {
        int type = Character.getType(c);
        boolean variationSelector = (c >= 0xFE00 && c <= 0xFE0F) || (c >= 0xE0100 && c <= 0xE01EF);
        return (type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK) && !variationSelector;
    }

    /** Whether {@code c} belongs to a script that does not set every word apart with spaces. */
    public static boolean isUnspaced(int c) {
        if (c < FIRST_THAI) {
            return false;
        }
        return switch (Character.UnicodeScript.of(c)) {
            case HAN, HIRAGANA, KATAKANA, BOPOMOFO, HANGUL, THAI, LAO, KHMER, MYANMAR -> true;
            default -> c == KANA_LONG_VOWEL;
        };
    }
}
