package io.parley.content.search;

import io.parley.search.SearchDocument;
import io.parley.search.SearchQuery;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * The rows that a search looks among.
 *
 * @param condition SQL about the table, which is called {@code m}
 */
public record SearchScope(String table, String condition, Optional<List<Long>> channelIds) {
    private static final String CHANNEL = "channel";

    /** With more alternatives than this, asking the index about a row costs as much as fetching it. */
    private static final int FEW_CHANNELS = 50;

    public static SearchScope inChannels(String table, Collection<Long> channelIds) {
        return new SearchScope(
                table, "true", Optional.of(channelIds.stream().distinct().toList()));
    }

    public static SearchScope where(String table, String condition) {
        return new SearchScope(table, condition, Optional.empty());
    }

    /** Every row of a table that is searched by channel needs this. */
    public static SearchDocument inChannel(long channelId, SearchDocument document) {
        return document.label(CHANNEL, Long.toString(channelId));
    }

    boolean isEmpty() {
        return channelIds.filter(List::isEmpty).isPresent();
    }

    /** The channels, if they are few enough to be looked at one by one. */
    Optional<List<Long>> fewChannels() {
        return channelIds.filter(ids -> ids.size() <= FEW_CHANNELS);
    }

    Optional<SearchQuery> channelLabels() {
        return fewChannels()
                .map(ids -> SearchQuery.anyOf(ids.stream()
                        .map(id -> SearchQuery.label(CHANNEL, Long.toString(id)))
                        .toList()));
    }
}
