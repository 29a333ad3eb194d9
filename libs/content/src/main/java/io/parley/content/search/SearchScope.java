package io.parley.content.search;

import io.parley.search.SearchDocument;
import io.parley.search.SearchQuery;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * The rows that a search looks among.
 *
 * @param condition SQL about the table, which is called {@code m}
 */
public record SearchScope(String table, String condition, Optional<List<Long>> channelIds) {
    /**
     * A channel's label also names a segment of the ids, those that differ only in this many low bits. The index reads all of
     * a label's rows, and this keeps them from growing with the table.
     */
    static final int SEGMENT_BITS = 22;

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
    public static SearchDocument inChannel(long channelId, long id, SearchDocument document) {
        return document.label(CHANNEL, channelId + "@" + (id >> SEGMENT_BITS));
    }

    boolean isEmpty() {
        return channelIds.filter(List::isEmpty).isPresent();
    }

    /** The channels, if they are few enough to be looked at one by one. */
    Optional<List<Long>> fewChannels() {
        return channelIds.filter(ids -> ids.size() <= FEW_CHANNELS);
    }

    Optional<SearchQuery> channelLabels(IdRange range) {
        return fewChannels()
                .map(ids -> SearchQuery.anyOf(LongStream.rangeClosed(
                                (range.after() + 1) >> SEGMENT_BITS, (range.before() - 1) >> SEGMENT_BITS)
                        .boxed()
                        .flatMap(segment -> ids.stream().map(id -> SearchQuery.label(CHANNEL, id + "@" + segment)))
                        .toList()));
    }
}
