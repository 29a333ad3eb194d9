package io.parley.markup;

import com.google.common.net.InternetDomainName;
import io.parley.text.Unicode;
import io.parley.text.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds names, hashtags and links in one pass. Each {@code read} method returns where to go on, which is past all that
 * it examined even when it found nothing: that keeps the pass linear, and keeps the parts of an e-mail address or a
 * URL from being taken for entities.
 */
final class EntityScanner {
    /** Punctuation that Catalan, Japanese, Hebrew and Tibetan write inside a word. */
    private static final String INSIDE_WORDS = "·・׳״־་";

    private final String text;
    private final int linkLimit;
    private final List<SegmentRange> found = new ArrayList<>();

    private EntityScanner(String text) {
        this.text = text;
        this.linkLimit = PhishingGuard.reach(text);
    }

    /** The spans come in text order and do not overlap. */
    static List<SegmentRange> scan(String text) {
        EntityScanner scanner = new EntityScanner(text);
        CodeSpans code = CodeSpans.in(text);
        for (int at = code.skip(0); at < text.length(); ) {
            at = code.skip(scanner.read(at));
        }
        return scanner.found;
    }

    private int read(int start) {
        char c = text.charAt(start);
        return switch (c) {
            case '@' -> readName(start);
            case '#' -> readTag(start);
            default -> Words.isAsciiAlphanumeric(c) ? readWord(start) : start + 1;
        };
    }

    private int readName(int start) {
        int previous = Words.before(text, start);
        if (Words.binds(previous)) {
            return endOfDottedWord(start + 1);
        }
        List<String> readings = NameReadings.at(text, start);
        if (readings.isEmpty()) {
            return Words.skip(text, start + 1, Words::binds);
        }
        // After 用户 or a quote, @bob.com is more likely the end of an e-mail address than a mention of bob.
        int end = start + readings.get(0).length();
        boolean onlyWhole = !Character.isWhitespace(previous) && isDomain(start + 1, end);
        found.add(new SegmentRange(start, end, new Segment.Name(onlyWhole ? readings.subList(0, 1) : readings)));
        return end;
    }

    private int readTag(int start) {
        int previous = Words.before(text, start);
        if (Words.binds(previous) || previous == '&' || Unicode.isMark(Words.at(text, start + 1))) {
            return start + 1;
        }
        int end = Words.skip(text, start + 1, Words::isWordPart);
        while (end > start + 1 && isInsideWord(end)) {
            end = Words.skip(text, end + 1, Words::isWordPart);
        }
        String tag = text.substring(start, end);
        if (tag.codePoints().noneMatch(Character::isLetter)) {
            return end;
        }
        found.add(new SegmentRange(start, end, new Segment.Tag(tag)));
        // Chinese closes a tag with a second #, which does not open another.
        return Words.at(text, end) == '#' ? end + 1 : end;
    }

    private boolean isInsideWord(int index) {
        int c = Words.at(text, index);
        return (Words.isJoiner(c) || INSIDE_WORDS.indexOf(c) >= 0) && Words.isWordPart(Words.at(text, index + 1));
    }

    private int readWord(int start) {
        int end = endOfDottedWord(start);
        if (text.startsWith("://", end)) {
            return readLink(startOfScheme(start, end), UrlExtent.afterScheme(text, end + "://".length()));
        }
        if (!isDomain(start, end) || !standsAlone(start, end)) {
            return end;
        }
        int urlEnd = UrlExtent.afterHost(text, end);
        return FileNames.isFileName(text.substring(start, end), text.substring(end, urlEnd))
                ? urlEnd
                : readLink(start, urlEnd);
    }

    private int readLink(int start, int end) {
        WebAddress address = WebAddress.parseProse(text.substring(start, end)).orElse(null);
        if (address == null || end > linkLimit) {
            return end;
        }
        SegmentRange link = SegmentRange.link(text, start, end, linkLimit, address, true);
        found.add(link);
        return link.end();
    }

    private int startOfScheme(int wordStart, int wordEnd) {
        int start = wordEnd;
        while (start > wordStart && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** The end of what could be a host name or the first half of an e-mail address. */
    private int endOfDottedWord(int start) {
        int end = Words.skip(text, start, EntityScanner::isLabelPart);
        while (end > start && Words.at(text, end) == '.' && Words.isAsciiAlphanumeric(Words.at(text, end + 1))) {
            end = Words.skip(text, end + 1, EntityScanner::isLabelPart);
        }
        return end;
    }

    private static boolean isLabelPart(int c) {
        return Words.isAsciiAlphanumeric(c) || c == '-' || c == '_' || c == '+';
    }

    /** Not the tail of a file path, the head of an e-mail address, or the ASCII part of a longer word. */
    private boolean standsAlone(int start, int end) {
        int previous = Words.before(text, start);
        return previous != '/'
                && previous != '\\'
                && Words.at(text, end) != '@'
                && !Words.hostContinuesBefore(text, start)
                && !Words.hostContinuesAfter(text, end);
    }

    private boolean isDomain(int start, int end) {
        int lastLabel = end;
        while (lastLabel > start && text.charAt(lastLabel - 1) != '.') {
            lastLabel--;
        }
        // Spares the costlier look-up for ordinary words, numbers and abbreviations.
        if (lastLabel == start || end - lastLabel < 2 || !Character.isLetter(text.charAt(lastLabel))) {
            return false;
        }
        String name = text.substring(start, end);
        return InternetDomainName.isValid(name) && InternetDomainName.from(name).hasRegistrySuffix();
    }
}
