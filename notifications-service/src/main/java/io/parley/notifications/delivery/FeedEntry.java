package io.parley.notifications.delivery;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import com.rometools.rome.feed.synd.SyndContent;
import com.rometools.rome.feed.synd.SyndEntry;
import com.rometools.rome.io.FeedException;
import com.rometools.rome.io.SyndFeedInput;
import com.rometools.rome.io.XmlReader;
import io.parley.text.Unicode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.Jsoup;

/** An entry of an Atom or RSS feed. */
record FeedEntry(String id, String title, String link) {
    private static final int MAX_ENTRIES = 10;

    /** The newest few, oldest first. Empty for what is no feed. ROME refuses a DOCTYPE. */
    static Optional<List<FeedEntry>> allIn(byte[] xml) {
        try (XmlReader reader = new XmlReader(new ByteArrayInputStream(xml))) {
            List<FeedEntry> newest = new SyndFeedInput()
                    .build(reader).getEntries().stream()
                            .sorted(Comparator.comparing(FeedEntry::timeOf).reversed())
                            .limit(MAX_ENTRIES)
                            .map(FeedEntry::of)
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

    private static FeedEntry of(SyndEntry entry) {
        String title = Stream.of(entry.getTitleEx(), entry.getDescription())
                .filter(Objects::nonNull)
                .map(FeedEntry::textOf)
                .findFirst()
                .orElse("");
        String link = requireNonNullElse(entry.getLink(), "").strip();
        return new FeedEntry(
                requireNonNullElse(entry.getUri(), link + title), title, link.matches("https?://\\S+") ? link : "");
    }

    private static String textOf(SyndContent content) {
        String value = requireNonNullElse(content.getValue(), "");
        return requireNonNullElse(content.getType(), "").contains("html")
                ? Jsoup.parse(value).text()
                : value.strip();
    }

    private static Instant timeOf(SyndEntry entry) {
        return Stream.of(entry.getPublishedDate(), entry.getUpdatedDate())
                .filter(Objects::nonNull)
                .findFirst()
                .map(Date::toInstant)
                .orElse(Instant.EPOCH);
    }
}
