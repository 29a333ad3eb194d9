package io.parley.markup;

import io.parley.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reduces each {@code [anchor](url "title")} to its anchor, except in code. No other Markdown has a meaning. */
final class MarkdownLinks {
    private static final String ANCHOR_END = "](";
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*+:");

    /** The bracketed second half of a link, which ends just before {@code end}. */
    private record Destination(String url, int end) {}

    private MarkdownLinks() {}

    static LinkedText extract(String field, String source, int maxLinks) {
        StringBuilder text = new StringBuilder();
        List<LinkedText.Placed> links = new ArrayList<>();
        Deque<Integer> openBrackets = new ArrayDeque<>();
        int copied = 0;
        CodeSpans code = CodeSpans.in(source);
        int at = 0;
        while (code.skip(at) < source.length()) {
            int index = code.skip(at);
            at = index + 1;
            char c = source.charAt(index);
            if (c == '\\') {
                at++;
            } else if (c == '[') {
                openBrackets.push(index);
            } else if (c == ']' && !openBrackets.isEmpty()) {
                int open = openBrackets.pop();
                Destination destination = index > open + 1 ? destination(source, index) : null;
                if (destination != null) {
                    int start = text.append(source, copied, open).length();
                    int end = text.append(source, open + 1, index).length();
                    links.add(new LinkedText.Placed(start, end, destination.url(), field, true));
                    LinkedText.requireFewLinks(field, links.size(), maxLinks);
                    openBrackets.clear();
                    copied = destination.end();
                    at = copied;
                }
            }
        }
        return new LinkedText(
                field, text.append(source, copied, source.length()).toString(), links);
    }

    /** One with no scheme is not a destination, which leaves code such as {@code handlers[0](event)} alone. */
    private static @Nullable Destination destination(String source, int anchorEnd) {
        if (!source.startsWith(ANCHOR_END, anchorEnd)) {
            return null;
        }
        int start = anchorEnd + ANCHOR_END.length();
        // Looking no further than the next candidate keeps the whole pass linear.
        int next = source.indexOf(ANCHOR_END, start);
        String rest = source.substring(start, next < 0 ? source.length() : next);

        int urlStart = skipSpaces(rest, 0);
        int urlEnd = endOfUrl(rest, urlStart);
        int close = skipTitle(rest, skipSpaces(rest, urlEnd));
        String url = rest.substring(urlStart, urlEnd);
        boolean isLink = Words.at(rest, close) == ')' && SCHEME.matcher(url).lookingAt();
        return isLink ? new Destination(url, start + close + 1) : null;
    }

    private static int endOfUrl(String rest, int start) {
        int end = start;
        int depth = 0;
        while (!Character.isWhitespace(Words.at(rest, end))) {
            char c = rest.charAt(end);
            if (c == '(') {
                depth++;
            } else if (c == ')' && --depth < 0) {
                break;
            }
            end++;
        }
        return end;
    }

    private static int skipTitle(String rest, int start) {
        int quote = Words.at(rest, start);
        int closingQuote = quote == '"' || quote == '\'' ? rest.indexOf(quote, start + 1) : -1;
        return closingQuote < 0 ? start : skipSpaces(rest, closingQuote + 1);
    }

    private static int skipSpaces(String rest, int start) {
        return Words.skip(rest, start, c -> c == ' ');
    }
}
