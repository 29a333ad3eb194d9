package io.parley.search;

import com.google.common.base.CharMatcher;
import io.parley.search.AnalyzedText.Word;
import io.parley.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds where punctuation is part of what a text says, as in {@code max_age}, {@code OPS-412}, {@code C++} and {@code :)}.
 * These are indexed beside the words. So {@code age} finds {@code max_age}, and {@code max_age} does not find {@code max age}.
 */
final class Compounds {
    /** @param lastWord the index of the word with which it ends, or -1 if it ends with punctuation */
    record Compound(String text, int lastWord) {}

    private static final CharMatcher UNDERSCORE = CharMatcher.is('_');
    private static final CharMatcher HYPHEN = CharMatcher.anyOf("-‐–");
    private static final CharMatcher JOINER = CharMatcher.anyOf("./\\:@=+#&*>").or(HYPHEN);
    private static final Pattern BEFORE_WORD = Pattern.compile("(?s)(?<=.)--\\z");
    private static final Pattern BEFORE_NUMBER = Pattern.compile("[#\\p{Sc}]\\z");
    private static final Pattern AFTER_WORD = Pattern.compile("\\+\\+|[+#]");
    private static final Pattern AFTER_NUMBER = Pattern.compile("[+%\\p{Sc}]");
    private static final Pattern STANDALONE = Pattern.compile("(?U)(?<=\\s)\\S++(?=\\s)");

    private final AnalyzedText text;
    private final List<Compound> found = new ArrayList<>();

    private Compounds(AnalyzedText text) {
        this.text = text;
    }

    static List<Compound> in(AnalyzedText text) {
        Compounds compounds = new Compounds(text);
        for (int i = 0; i < text.words().size(); i++) {
            compounds.addStandalone(text.words().get(i).gapBefore());
            if (isSpaced(text.words().get(i))) {
                compounds.addLeading(i);
                compounds.addJoined(i);
                compounds.addTrailing(i);
            }
        }
        compounds.addStandalone(text.lastGap());
        return compounds.found;
    }

    private void addStandalone(String gap) {
        if (gap.length() > 2) {
            STANDALONE.matcher(gap).results().forEach(sign -> found.add(new Compound(sign.group(), -1)));
        }
    }

    /** {@code --force}, {@code #412}, {@code $5}. */
    private void addLeading(int index) {
        Word word = text.words().get(index);
        if (!word.gapBefore().isBlank()) {
            Pattern leading = Character.isDigit(Words.at(word.exact(), 0)) ? BEFORE_NUMBER : BEFORE_WORD;
            leading.matcher(word.gapBefore())
                    .results()
                    .forEach(sign -> found.add(new Compound(sign.group() + word.exact(), index)));
        }
    }

    /** {@code C#}, {@code 50%}. */
    private void addTrailing(int index) {
        String word = text.words().get(index).exact();
        String gap = text.gapAfter(index);
        if (!gap.startsWith(" ")) {
            Matcher sign = (Character.isDigit(word.charAt(word.length() - 1)) ? AFTER_NUMBER : AFTER_WORD).matcher(gap);
            if (sign.lookingAt()) {
                found.add(new Compound(word + sign.group(), -1));
            }
        }
    }

    /** A name with underscores counts whole. Other punctuation joins pairs, so that any part of an address is found. */
    private void addJoined(int index) {
        Word word = text.words().get(index);
        if (isJoinedBy(UNDERSCORE, index) && !isJoinedBy(UNDERSCORE, index + 1)) {
            found.add(new Compound(nameEndingAt(index), index));
        } else if (isJoinedBy(JOINER, index)) {
            String pair =
                    text.words().get(index - 1).exact() + HYPHEN.replaceFrom(word.gapBefore(), '-') + word.exact();
            // People write "follow-up" and "follow up" for the same thing.
            if (!isJoinedBy(HYPHEN, index) || pair.chars().anyMatch(Character::isDigit)) {
                found.add(new Compound(pair, index));
            }
        }
    }

    private String nameEndingAt(int last) {
        int first = last;
        while (isJoinedBy(UNDERSCORE, first)) {
            first--;
        }
        StringBuilder name = new StringBuilder(text.words().get(first).exact());
        text.words()
                .subList(first + 1, last + 1)
                .forEach(word -> name.append(word.gapBefore()).append(word.exact()));
        return name.toString();
    }

    /** Whether only such punctuation parts this word from the one before it. */
    private boolean isJoinedBy(CharMatcher punctuation, int index) {
        return index > 0
                && index < text.words().size()
                && punctuation.matchesAllOf(text.words().get(index).gapBefore())
                && isSpaced(text.words().get(index - 1))
                && isSpaced(text.words().get(index));
    }

    private static boolean isSpaced(Word word) {
        return word.exact().isEmpty() || Words.binds(word.exact().codePointAt(0));
    }
}
