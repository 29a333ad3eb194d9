package io.parley.markup;

import io.parley.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts of a text that are marked as code, by backticks or a fence, and so hold no entities. */
final class CodeSpans {
    private static final int FENCE_LENGTH = 3;

    /** A run of backticks, or a fence of tildes. */
    private record Delimiter(char mark, int start, int end, int paragraph) {
        boolean isFence() {
            return end - start >= FENCE_LENGTH;
        }

        /** Any fence closes another, even after a blank line. Inline code needs as many backticks, in its paragraph. */
        Key key() {
            return isFence() ? new Key(mark, FENCE_LENGTH, 0) : new Key(mark, end - start, paragraph);
        }
    }

    private record Key(char mark, int length, int paragraph) {}

    private final BitSet code = new BitSet(0);

    private CodeSpans() {}

    static CodeSpans in(String text) {
        CodeSpans spans = new CodeSpans();
        if (text.indexOf('`') >= 0 || text.contains("~~~")) {
            spans.mark(text, delimitersIn(text));
        }
        return spans;
    }

    /** The first index, from this one on, that is not in code. */
    int skip(int index) {
        return code.get(index) ? code.nextClearBit(index) : index;
    }

    private void mark(String text, List<Delimiter> delimiters) {
        Map<Delimiter, Delimiter> closers = closersOf(delimiters);
        int marked = 0;
        for (Delimiter opener : delimiters) {
            if (opener.start() >= marked && canOpen(text, opener)) {
                marked = endOfCode(text, opener, closers.get(opener));
                code.set(opener.start(), marked);
            }
        }
    }

    /** A backtick after a letter is a mistyped apostrophe, and must not hide the mentions up to the next one. */
    private static boolean canOpen(String text, Delimiter delimiter) {
        int previous = Words.before(text, delimiter.start());
        return previous != '\\' && (delimiter.isFence() || !Words.binds(previous));
    }

    /** As in Markdown, a block of backticks that is never closed runs to the end. Tildes are also used as a divider. */
    private static int endOfCode(String text, Delimiter opener, @Nullable Delimiter closer) {
        if (closer != null) {
            return closer.end();
        }
        boolean opensBlock = opener.isFence() && opener.mark() == '`' && startsLine(text, opener.start());
        return opensBlock ? text.length() : opener.start();
    }

    /** Found from the end, so that the delimiters which nothing closes cost no search. */
    private static Map<Delimiter, Delimiter> closersOf(List<Delimiter> delimiters) {
        Map<Delimiter, Delimiter> closers = new HashMap<>();
        Map<Key, Delimiter> next = new HashMap<>();
        for (int i = delimiters.size() - 1; i >= 0; i--) {
            Delimiter closer = next.put(delimiters.get(i).key(), delimiters.get(i));
            if (closer != null) {
                closers.put(delimiters.get(i), closer);
            }
        }
        return closers;
    }

    private static List<Delimiter> delimitersIn(String text) {
        List<Delimiter> found = new ArrayList<>();
        int paragraph = 0;
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            int end = Words.skip(text, at + 1, next -> c == '\n' ? next == ' ' || next == '\r' : next == c);
            if (c == '`' || (c == '~' && end - at == FENCE_LENGTH && startsLine(text, at))) {
                found.add(new Delimiter(c, at, end, paragraph));
            } else if (c == '\n' && Words.at(text, end) == '\n') {
                paragraph++;
            }
            at = end;
        }
        return found;
    }

    private static boolean startsLine(String text, int index) {
        return index == 0 || text.charAt(index - 1) == '\n';
    }
}
