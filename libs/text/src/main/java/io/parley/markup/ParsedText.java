package io.parley.markup;

import io.parley.errors.ApiException;
import io.parley.text.MentionedUser;
import io.parley.text.RichText;
import io.parley.text.Unicode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A text that has passed every check, but whose mentions and own id are not yet known. Parse it, look up {@link
 * #mentionedNames}, then render it: rendering cannot fail, so it is safe inside the transaction that assigns the id.
 */
public final class ParsedText {
    private final List<Segment> pieces;

    private ParsedText(List<Segment> pieces) {
        this.pieces = pieces;
    }

    /**
     * Checks a text and finds its entities.
     *
     * @param field the text's name in the request, such as {@code description.text}; {@code entities} is its sibling
     * @throws ApiException if the text or one of its links is unacceptable
     */
    public static ParsedText parse(String field, String text, @Nullable EntityHints hints, TextLimits limits) {
        int maxLength = limits.length();
        EntityHints given = Objects.requireNonNullElse(hints, EntityHints.NONE);
        LinkedText linked = placeLinks(field, Unicode.requireStorable(field, text), given, limits.links());
        // The hosts that PhishingGuard appends are not counted when a client sends them back, so scan this much more.
        long roomForAppendedHosts = (long) limits.links() * PhishingGuard.MAX_LENGTH;
        if (Unicode.length(linked.text()) - roomForAppendedHosts > maxLength) {
            throw tooLong(field, maxLength);
        }
        boolean authorChoseLinks = given.links() != null || !linked.links().isEmpty();
        boolean detectLinks = Objects.requireNonNullElse(given.parseLinks(), !authorChoseLinks);
        List<Segment> pieces = cut(linked.text(), findSpans(linked, detectLinks));
        if (pieces.stream().mapToInt(piece -> Unicode.length(piece.text())).sum() > maxLength) {
            throw tooLong(field, maxLength);
        }
        return new ParsedText(pieces);
    }

    /** The usernames and logins to look up: in lower case and without the {@code @}, in the order they first appear. */
    public Set<String> mentionedNames() {
        Set<String> names = new LinkedHashSet<>();
        for (Segment piece : pieces) {
            if (piece instanceof Segment.Name name) {
                name.readings().forEach(reading -> names.add(Segment.Name.keyOf(reading)));
            }
        }
        return names;
    }

    /** A name that is not in the map stays plain text. Templates are left as they are. */
    public RichText render(Map<String, MentionedUser> usersByName) {
        return Renderer.render(pieces, usersByName);
    }

    /** Also puts {@code id} wherever a link holds {@code variable}. */
    public RichText render(Map<String, MentionedUser> usersByName, TemplateVariable variable, long id) {
        List<Segment> expanded = new ArrayList<>(pieces);
        expanded.replaceAll(piece -> piece instanceof Segment.Anchor anchor ? anchor.expand(variable, id) : piece);
        return Renderer.render(expanded, usersByName);
    }

    private static LinkedText placeLinks(String field, String text, EntityHints hints, int maxLinks) {
        if (Boolean.TRUE.equals(hints.parseMarkdownLinks())) {
            return MarkdownLinks.extract(field, text, maxLinks);
        }
        String linksField = field.substring(0, field.lastIndexOf('.') + 1) + "entities.links";
        return LinkedText.ofRanges(linksField, text, Objects.requireNonNullElse(hints.links(), List.of()), maxLinks);
    }

    /** The author's links take precedence over whatever the scanner finds under them. */
    private static List<SegmentRange> findSpans(LinkedText linked, boolean detectLinks) {
        List<SegmentRange> spans = new ArrayList<>(linked.toSpans());
        Deque<SegmentRange> placed = new ArrayDeque<>(spans);
        for (SegmentRange scanned : EntityScanner.scan(linked.text())) {
            boolean overlaps = firstOverlapping(placed, scanned) != null;
            SegmentRange found = overlaps ? scanned.shortestReading() : scanned;
            boolean isLink = found.piece() instanceof Segment.Anchor;
            SegmentRange rival = firstOverlapping(placed, found);
            if (rival == null && (detectLinks || !isLink)) {
                spans.add(found);
            } else if (rival != null && found.isUsernameOrTag() && !rival.contains(found) && !rival.wasSentBack()) {
                throw ApiException.invalid(linked.field(), "must not link only part of a mention or hashtag");
            }
        }
        spans.sort(Comparator.comparingInt(SegmentRange::start));
        return spans;
    }

    /** Both come in text order, so the spans that end before this one are dropped for good. */
    private static @Nullable SegmentRange firstOverlapping(Deque<SegmentRange> spans, SegmentRange other) {
        while (!spans.isEmpty() && spans.getFirst().end() <= other.start()) {
            spans.removeFirst();
        }
        return !spans.isEmpty() && spans.getFirst().overlaps(other) ? spans.getFirst() : null;
    }

    private static List<Segment> cut(String text, List<SegmentRange> spans) {
        List<Segment> pieces = new ArrayList<>();
        int at = 0;
        for (SegmentRange span : spans) {
            pieces.add(new Segment.Plain(text.substring(at, span.start())));
            pieces.add(span.piece());
            at = span.end();
        }
        pieces.add(new Segment.Plain(text.substring(at)));
        return pieces;
    }

    private static ApiException tooLong(String field, int maxLength) {
        return ApiException.overLimit(field, maxLength, "characters");
    }
}
