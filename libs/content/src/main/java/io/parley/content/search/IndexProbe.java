package io.parley.content.search;

import io.parley.search.IdBlocks;
import io.parley.search.SearchQuery;
import java.util.Optional;

/** One question to the GIN index, for the matches in a range of ids. */
sealed interface IndexProbe {
    IdRange ids();

    /** Of rows with current documents. The blocks narrow the index's answer to about the range. */
    record Current(IdRange ids, Optional<SearchQuery> blocks) implements IndexProbe {}

    /** Of rows that may await reindexing, and then name no block or channel. */
    record Pending(IdRange ids) implements IndexProbe {}

    /**
     * For the first part of a range. Each step's part is about eight times as wide as the last one's. A block costs the index
     * more for each match than fetching the row does, so beyond the given width one probe without blocks takes the rest.
     */
    static IndexProbe first(IdRange range, long pendingUpTo, int step, long maxWidth) {
        IdRange current = range.above(pendingUpTo);
        if (current.isEmpty()) {
            return new Pending(range);
        }
        if (range.oldestFirst() && range.after() < pendingUpTo) {
            return new Pending(range.below(pendingUpTo + 1));
        }
        if (step >= IdBlocks.BITS.size() || (step > 0 && 2L << IdBlocks.BITS.get(step) > maxWidth)) {
            return new Current(current, Optional.empty());
        }
        // Two blocks, since the range may begin at the very end of one.
        int bits = IdBlocks.BITS.get(step);
        IdRange part = current.firstBlocks(bits, 2);
        return new Current(part, Optional.of(IdBlocks.covering(bits, part.after() + 1, part.before() - 1)));
    }
}
