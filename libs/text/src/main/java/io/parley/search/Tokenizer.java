package io.parley.search;

import io.parley.text.Unicode;
import io.parley.text.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits text into folded words, the same way for documents and for queries. In a script without spaces each character
 * is a word, so that a phrase query finds any substring with no dictionary. So is each emoji.
 */
final class Tokenizer {
    /** Longer words are cut, in documents and queries alike, to stay under PostgreSQL's 2,046 bytes. */
    private static final int MAX_WORD_LENGTH = 128;

    private Tokenizer() {}

    static List<String> words(String text) {
        String folded = Folding.foldAll(text);
        List<String> words = new ArrayList<>();
        int start = 0;
        while (start < folded.length()) {
            int c = folded.codePointAt(start);
            int end = start + Character.charCount(c);
            if (isSpacedWordPart(c)) {
                end = Words.skip(folded, end, Tokenizer::isSpacedWordPart);
                words.add(Unicode.prefix(folded.substring(start, end), MAX_WORD_LENGTH));
            } else if (isWordPart(c) || isPictograph(c)) {
                words.add(folded.substring(start, end));
            }
            start = end;
        }
        return words;
    }

    private static boolean isWordPart(int c) {
        return Character.isLetterOrDigit(c) || Unicode.isMark(c);
    }

    private static boolean isSpacedWordPart(int c) {
        return isWordPart(c) && !Unicode.isUnspaced(c);
    }

    /** The range takes in emoji that are newer than the runtime's Unicode tables. */
    private static boolean isPictograph(int c) {
        return Character.getType(c) == Character.OTHER_SYMBOL || (c >= 0x1F000 && c <= 0x1FAFF);
    }
}
