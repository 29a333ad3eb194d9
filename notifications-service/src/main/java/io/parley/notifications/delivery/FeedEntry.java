package io.parley.notifications.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import com.rometools.rome.feed.synd.SyndContent;
import com.rometools.rome.feed.synd.SyndEntry;
import com.rometools.rome.feed.synd.SyndFeed;
import com.rometools.rome.io.FeedException;
import com.rometools.rome.io.SyndFeedInput;
import com.rometools.rome.io.XmlReader;
import io.parley.errors.ApiException;
import io.parley.mime.HeaderValue;
import io.parley.text.Unicode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An entry of an Atom or RSS feed. */
record FeedEntry(String id, String title, String link) {
    private static final int MAX_ENTRIES = 10;

    /** The newest few, oldest first. Empty for what is no feed. ROME refuses a DOCTYPE. */
    static Optional<List<FeedEntry>> allIn(byte[] xml, @Nullable String contentType) {
        // Given the whole header, ROME would let it overrule a byte-order mark, and read text/xml as ASCII.
        try (XmlReader reader = new XmlReader(
                new ByteArrayInputStream(xml), true, charsetIn(contentType).name())) {
            SyndFeed feed = new SyndFeedInput().build(reader);
            boolean isRss = feed.getFeedType().startsWith("rss");
            List<FeedEntry> newest = feed.getEntries().stream()
                    .sorted(Comparator.comparing(FeedEntry::timeOf).reversed())
                    .limit(MAX_ENTRIES)
                    .map(entry -> of(entry, isRss))
                    .toList();
            return Optional.of(Lists.reverse(newest));
        } catch (IOException | FeedException | IllegalArgumentException | StackOverflowError unreadable) {
            return Optional.empty();
        }
    }

    /** The title gives way to the link and the tags, and a link that is too long is left out. */
    String asPost(List<String> tags, int maxLength) {
        String tagged = tags.stream().map(tag -> " #" + tag).collect(joining());
        String ending =
                (link.isEmpty() || Unicode.length(link + tagged) > maxLength * 3 / 4 ? "" : " " + link) + tagged;
        int room = Math.max(1, maxLength - Unicode.length(ending));
        return ((Unicode.length(title) > room ? Unicode.prefix(title, room - 1) + "…" : title) + ending).strip();
    }

    private static Charset charsetIn(@Nullable String contentType) {
        try {
            return HeaderValue.parse(contentType).charset().orElse(UTF_8);
        } catch (ApiException unknownCharset) {
            return UTF_8;
        }
    }

    private static FeedEntry of(SyndEntry entry, boolean isRss) {
        String link = requireNonNullElse(entry.getLink(), "").strip();
        // An id must never change, or its entry is posted again. So it takes the title with its entities as they came.
        String id = requireNonNullElse(entry.getUri(), link + titleOf(entry, FeedText::ofAtom));
        return new FeedEntry(
                id,
                titleOf(entry, isRss ? FeedText::ofRss : FeedText::ofAtom),
                link.matches("https?://\\S+") ? link : "");
    }

    private static String titleOf(SyndEntry entry, Function<SyndContent, String> asText) {
        return Stream.of(entry.getTitleEx(), entry.getDescription())
                .filter(Objects::nonNull)
                .map(asText)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static Instant timeOf(SyndEntry entry) {
        return Stream.of(entry.getPublishedDate(), entry.getUpdatedDate())
                .filter(Objects::nonNull)
                .findFirst()
                .map(Date::toInstant)
                .orElse(Instant.EPOCH);
    }
}
