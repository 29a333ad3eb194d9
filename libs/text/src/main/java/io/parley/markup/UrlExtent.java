package io.parley.markup;

import io.parley.text.Unicode;
import io.parley.text.Words;

/** Decides where a URL ends when it stands in a sentence. */
final class UrlExtent {
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";
    private static final String NEVER_INSIDE = "<>\"`\\";
    private static final String NEVER_LAST = ".,:;!?'*|([{";
    private static final String IN_AUTHORITY = ".-:@%";
    private static final char EN_DASH = '–';

    /** These end a clause even with no space after them. */
    private static final String BETWEEN_CLAUSES = "、。，．！？；：…‥—―｡､،؛؟۔।॥։።፣";

    /** Of the quotation marks and other symbols, which are mostly emoji. */
    private static final String ALSO_INSIDE_TITLES = "’‘°№☆★♪♭";

    private UrlExtent() {}

    /** The end of a URL whose authority (user info, host and port) begins at {@code start}. */
    static int afterScheme(String text, int start) {
        int end = Words.at(text, start) == '[' ? endOfIpv6(text, start) : endOfAuthority(text, start);
        return afterHost(text, end);
    }

    /** The end of a URL whose host ends at {@code start}, where a port and a path may follow. */
    static int afterHost(String text, int start) {
        int end = start;
        if (Words.at(text, end) == ':' && isDigit(Words.at(text, end + 1))) {
            end = Words.skip(text, end + 1, UrlExtent::isDigit);
        }
        if ("/?#".indexOf(Words.at(text, end)) < 0) {
            return end;
        }
        return trim(text, end, endOfPath(text, end), NEVER_LAST);
    }

    private static int endOfIpv6(String text, int start) {
        int end = Words.skip(text, start + 1, c -> c == ':' || c == '.' || Words.isAsciiAlphanumeric(c));
        return Words.at(text, end) == ']' ? end + 1 : start;
    }

    private static int endOfAuthority(String text, int start) {
        int end = start;
        while (true) {
            int c = Words.at(text, end);
            boolean sentenceResumes = (Unicode.isUnspaced(c) && Words.isAsciiAlphanumeric(Words.before(text, end)))
                    || text.startsWith("..", end);
            if (sentenceResumes || !(Words.isWordPart(c) || IN_AUTHORITY.indexOf(c) >= 0)) {
                return trim(text, start, end, IN_AUTHORITY);
            }
            end += Character.charCount(c);
        }
    }

    /** A closing bracket belongs to the path only if the path opened one. */
    private static int endOfPath(String text, int start) {
        int end = start;
        int depth = 0;
        while (isAllowedInPath(Words.at(text, end)) || joinsWords(text, end)) {
            int c = text.codePointAt(end);
            if (OPENING.indexOf(c) >= 0) {
                depth++;
            } else if (CLOSING.indexOf(c) >= 0 && --depth < 0) {
                break;
            }
            end += Character.charCount(c);
        }
        return end;
    }

    private static boolean isAllowedInPath(int c) {
        if (c < 0x7F) {
            return c > ' ' && NEVER_INSIDE.indexOf(c) < 0;
        }
        return Words.isWordPart(c) || Words.isJoiner(c) || c == EN_DASH;
    }

    /** Titles have marks such as {@code ・}, {@code ’} and {@code ×} inside them. One before another URL is a bullet. */
    private static boolean joinsWords(String text, int index) {
        int c = Words.at(text, index);
        int next = index + Character.charCount(c);
        return isInnerMark(c)
                && Words.isWordPart(Words.at(text, next))
                && !text.regionMatches(true, next, "http", 0, "http".length());
    }

    private static boolean isInnerMark(int c) {
        if (c <= 0x7F || !Character.isBmpCodePoint(c) || BETWEEN_CLAUSES.indexOf(c) >= 0) {
            return false;
        }
        return switch (Character.getType(c)) {
            case Character.OTHER_PUNCTUATION,
                    Character.DASH_PUNCTUATION,
                    Character.CONNECTOR_PUNCTUATION,
                    Character.CURRENCY_SYMBOL,
                    Character.OTHER_NUMBER,
                    Character.LETTER_NUMBER -> true;
            case Character.MATH_SYMBOL -> !Character.UnicodeBlock.ARROWS.equals(Character.UnicodeBlock.of(c));
            default -> ALSO_INSIDE_TITLES.indexOf(c) >= 0;
        };
    }

    private static int trim(String text, int start, int end, String unwanted) {
        int trimmed = end;
        while (trimmed > start && unwanted.indexOf(text.charAt(trimmed - 1)) >= 0) {
            trimmed--;
        }
        return trimmed;
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
