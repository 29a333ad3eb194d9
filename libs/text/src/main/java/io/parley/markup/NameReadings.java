package io.parley.markup;

import io.parley.text.Unicode;
import io.parley.text.Usernames;
import io.parley.text.Words;
import java.util.ArrayList;
import java.util.List;

/** The ways to read the name after an {@code @}. A login may hold punctuation, and so may the sentence around it. */
final class NameReadings {
    /** Each costs a lookup. The shortest is always among them. */
    private static final int MAX_READINGS = 4;

    private NameReadings() {}

    /** Each begins with the {@code @} at {@code start}, and the longest comes first. */
    static List<String> at(String text, int start) {
        List<String> readings = new ArrayList<>();
        int end = endOfWord(text, start + 1);
        while (end > start + 1 && end - start - 1 <= Usernames.MAX_LOGIN_LENGTH) {
            if (Words.at(text, end) != '@') {
                readings.add(0, text.substring(start, end));
            }
            if (!goesOn(text, end)) {
                break;
            }
            end = endOfWord(text, end + 1);
        }
        if (readings.size() > MAX_READINGS) {
            readings.subList(MAX_READINGS - 1, readings.size() - 1).clear();
        }
        return readings;
    }

    /** A change between spaced and unspaced scripts ends a word, as in {@code @bobさん}. */
    private static int endOfWord(String text, int start) {
        boolean unspaced = Unicode.isUnspaced(Words.at(text, start));
        return Words.skip(text, start, c -> Words.isWordPart(c) && Unicode.isUnspaced(c) == unspaced);
    }

    /** Not into a URL, nor into the possessive {@code 's}, which would cost most such mentions a lookup. */
    private static boolean goesOn(String text, int end) {
        if (!Words.binds(Words.before(text, end))
                || Usernames.LOGIN_PUNCTUATION.indexOf(Words.at(text, end)) < 0
                || !Words.binds(Words.at(text, end + 1))) {
            return false;
        }
        int next = endOfWord(text, end + 1);
        return !text.startsWith("://", next) && !(text.charAt(end) == '\'' && next == end + 2);
    }
}
