package io.parley.text;

import io.parley.errors.ApiException;

/** How text is measured, and which text can be kept. */
public final class Unicode {
    private Unicode() {}

    /** In code points, the unit of every limit and offset in the API. */
    public static int length(String text) {
        return text.codePointCount(0, text.length());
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
}
