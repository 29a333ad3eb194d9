package io.parley.search;

import com.google.common.base.CharMatcher;
import io.parley.text.Unicode;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.Locale;

/** Erases the differences that a search should not notice. */
final class Folding {
    private static final int BREVE = 0x0306;
    private static final int ARABIC_TATWEEL = 0x0640;
    private static final int ZERO_WIDTH_SPACE = 0x200B;
    private static final int FIRST_SKIN_TONE = 0x1F3FB;
    private static final int LAST_SKIN_TONE = 0x1F3FF;

    /** As in Unicode's stream-safe text, which no language exceeds. */
    private static final int MAX_MARKS_IN_A_ROW = 30;

    private Folding() {}

    /** Erases case, and whether an accent was typed as part of its letter or after it. */
    static String foldCase(String text) {
        if (CharMatcher.ascii().matchesAllOf(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        StringBuilder folded = new StringBuilder(text.length());
        normalize(text, Form.NFD).codePoints().forEach(c -> folded.appendCodePoint(foldCase(c)));
        return normalize(folded, Form.NFC);
    }

    /** Erases case, accents, width, ligatures, skin tones and invisible characters. */
    static String foldAll(String text) {
        if (CharMatcher.ascii().matchesAllOf(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        // The sign decomposes to the letters TM, which would otherwise join the word before it.
        String decomposed = normalize(text.replace("™", " ™ "), Form.NFKD);
        StringBuilder folded = new StringBuilder(decomposed.length());
        decomposed.codePoints().forEach(c -> {
            if (!isIgnored(c) || completesShortI(folded, c)) {
                appendPlain(folded, foldCase(c));
            }
        });
        // Puts Hangul syllables and voiced kana back together.
        return normalize(folded, Form.NFC);
    }

    /** The JDK sorts a run of marks in quadratic time, so the end of an absurdly long one is dropped first. */
    private static String normalize(CharSequence text, Form form) {
        StringBuilder kept = new StringBuilder(text.length());
        int marks = 0;
        for (int c : text.codePoints().toArray()) {
            marks = combines(c) ? marks + 1 : 0;
            if (marks <= MAX_MARKS_IN_A_ROW) {
                kept.appendCodePoint(c);
            }
        }
        return Normalizer.normalize(kept, form);
    }

    /** The half-width voicing signs are letters that decompose to marks. */
    private static boolean combines(int c) {
        return Unicode.isMark(c) || c == 'ﾞ' || c == 'ﾟ';
    }

    /** By way of upper case, which unites the two sigmas and the Turkish letters i. */
    private static int foldCase(int c) {
        return Character.toLowerCase(Character.toUpperCase(c));
    }

    private static boolean isIgnored(int c) {
        return switch (Character.getType(c)) {
            case Character.NON_SPACING_MARK -> !Unicode.isMark(c) || isAccent(c);
            case Character.ENCLOSING_MARK -> true;
            case Character.FORMAT -> c != ZERO_WIDTH_SPACE;
            default -> c == ARABIC_TATWEEL || (c >= FIRST_SKIN_TONE && c <= LAST_SKIN_TONE);
        };
    }

    /** A mark that people leave out when they type. Indic and Thai vowel signs and kana voicing are spelling. */
    private static boolean isAccent(int mark) {
        return switch (Character.UnicodeScript.of(mark)) {
            case INHERITED -> !Character.UnicodeBlock.HIRAGANA.equals(Character.UnicodeBlock.of(mark));
            case CYRILLIC, HEBREW, ARABIC, SYRIAC -> true;
            default -> false;
        };
    }

    /** Russians write е for ё, but never и for й. */
    private static boolean completesShortI(StringBuilder folded, int mark) {
        return mark == BREVE && !folded.isEmpty() && folded.charAt(folded.length() - 1) == 'и';
    }

    /** Spells out the Latin letters that Unicode does not decompose. */
    private static void appendPlain(StringBuilder folded, int c) {
        switch (c) {
            case 'ß' -> folded.append("ss");
            case 'æ' -> folded.append("ae");
            case 'œ' -> folded.append("oe");
            case 'þ' -> folded.append("th");
            case 'đ', 'ð' -> folded.append('d');
            case 'ħ' -> folded.append('h');
            case 'ł' -> folded.append('l');
            case 'ø' -> folded.append('o');
            default -> folded.appendCodePoint(c);
        }
    }
}
