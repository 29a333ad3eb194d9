package io.parley.markup;

import io.parley.text.Usernames;
import java.util.List;

/** A piece and the range of the text that it stands for, in UTF-16 units. */
record SegmentRange(int start, int end, Segment piece) {
    /**
     * Makes a link of a range. If its guard is there already, as in a text that a client sends back, the span takes
     * that in, so the guard is neither repeated nor counted.
     *
     * @param limit how far the span may reach without running into the next link
     */
    static SegmentRange link(String text, int start, int end, int limit, WebAddress address, boolean isTemplate) {
        String guard = PhishingGuard.of(address);
        boolean hasGuard = end + guard.length() <= limit && text.startsWith(guard, end);
        boolean getsGuard = hasGuard || PhishingGuard.isNeeded(text, start, end, address);
        Segment anchor =
                new Segment.Anchor(text.substring(start, end), address.url(), getsGuard ? guard : "", isTemplate);
        return new SegmentRange(start, hasGuard ? end + guard.length() : end, anchor);
    }

    /** A link that was accepted once must be again, though its guard has since split a word into something new. */
    boolean wasSentBack() {
        return end - start > piece.text().length();
    }

    /** A name without what may only be the rest of the sentence. */
    SegmentRange shortestReading() {
        if (!(piece instanceof Segment.Name name)) {
            return this;
        }
        String shortest = name.readings().get(name.readings().size() - 1);
        return new SegmentRange(start, start + shortest.length(), new Segment.Name(List.of(shortest)));
    }

    boolean isUsernameOrTag() {
        return piece instanceof Segment.Tag
                || (piece instanceof Segment.Name
                        && Usernames.isValid(piece.text().substring(1)));
    }

    boolean overlaps(SegmentRange other) {
        return start < other.end && other.start < end;
    }

    boolean contains(SegmentRange other) {
        return start <= other.start && other.end <= end;
    }
}
