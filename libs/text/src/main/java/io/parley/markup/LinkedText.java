package io.parley.markup;

import io.parley.errors.ApiException;
import io.parley.text.Unicode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A text and the links that its author placed in it, whether by range or in Markdown.
 *
 * @param field the part of the request that the links came from
 */
record LinkedText(String field, String text, List<Placed> links) {
    /** URLs do not count against the length of a text, so they need a bound of their own. */
    private static final int MAX_TOTAL_URL_LENGTH = 16_384;

    /** A link that has yet to be checked, over a range in UTF-16 units. */
    record Placed(int start, int end, String url, String urlField, boolean isTemplate) {}

    static LinkedText ofRanges(String field, String text, List<EntityHints.CustomLink> ranges, int maxLinks) {
        requireFewLinks(field, ranges.size(), maxLinks);
        List<Placed> links = new ArrayList<>();
        for (int i = 0; i < ranges.size(); i++) {
            String item = field + "[" + i + "]";
            links.add(place(item, text, ApiException.required(item, ranges.get(i))));
        }
        links.sort(Comparator.comparingInt(Placed::start));
        return new LinkedText(field, text, links);
    }

    static void requireFewLinks(String field, int count, int maxLinks) {
        if (count > maxLinks) {
            throw ApiException.overLimit(field, maxLinks, "custom links");
        }
    }

    /** Checks the links, and gives them in text order. */
    List<SegmentRange> toSpans() {
        List<SegmentRange> spans = new ArrayList<>();
        int reach = PhishingGuard.reach(text);
        int totalUrlLength = 0;
        for (int i = 0; i < links.size(); i++) {
            Placed link = links.get(i);
            int limit = i + 1 < links.size() ? links.get(i + 1).start() : text.length();
            if (link.end() > limit) {
                throw ApiException.invalid(field, "must not have links that overlap");
            }
            if (link.end() > reach) {
                throw ApiException.invalid(field, "must not have a link after a right-to-left override (U+202E)");
            }
            spans.add(SegmentRange.link(text, link.start(), link.end(), limit, address(link), link.isTemplate()));
            totalUrlLength += Unicode.length(link.url());
        }
        if (totalUrlLength > MAX_TOTAL_URL_LENGTH) {
            throw ApiException.overLimit(field, MAX_TOTAL_URL_LENGTH, "characters of URLs");
        }
        return spans;
    }

    private static Placed place(String field, String text, EntityHints.CustomLink link) {
        int pos = ApiException.required(field + ".pos", link.pos());
        int len = ApiException.required(field + ".len", link.len());
        String url = ApiException.required(field + ".url", link.url());
        int length = Unicode.length(text);
        if (pos < 0 || len < 1 || len > length - pos) {
            throw ApiException.invalid(field, "must cover one or more of the text's " + length + " characters");
        }
        int start = text.offsetByCodePoints(0, pos);
        boolean isTemplate = !Boolean.FALSE.equals(link.processTemplate());
        return new Placed(start, text.offsetByCodePoints(start, len), url, field + ".url", isTemplate);
    }

    private static WebAddress address(Placed link) {
        if (Unicode.length(link.url()) > WebAddress.MAX_LENGTH) {
            throw ApiException.overLimit(link.urlField(), WebAddress.MAX_LENGTH, "characters in a URL");
        }
        return WebAddress.parse(link.url())
                .orElseThrow(() -> ApiException.invalid(link.urlField(), "may link only to a valid http or https URL"));
    }
}
