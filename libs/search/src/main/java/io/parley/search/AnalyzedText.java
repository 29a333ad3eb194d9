package io.parley.search;

import java.util.List;
import java.util.stream.Stream;

/**
 * The words of a text, and the gaps of punctuation and space around them. The text is taken to begin and end with a space.
 *
 * @param lastGap what follows the last word, or the whole text if it has none
 */
record AnalyzedText(List<Word> words, String lastGap) {
    record Word(String gapBefore, String exact, String stem) {}

    /** With an empty word at its end, as {@code max_*} has. */
    AnalyzedText withWordBegun() {
        Word begun = new Word(lastGap.stripTrailing(), "", "");
        return new AnalyzedText(Stream.concat(words.stream(), Stream.of(begun)).toList(), " ");
    }

    String gapAfter(int index) {
        return index + 1 < words.size() ? words.get(index + 1).gapBefore() : lastGap;
    }
}
