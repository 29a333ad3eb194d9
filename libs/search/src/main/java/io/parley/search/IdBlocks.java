package io.parley.search;

import java.util.List;
import java.util.stream.LongStream;

/**
 * Ranges of ids, in a few sizes. A GIN index has no order, so a document names the blocks that its id lies in. A search can
 * then ask the index for the newest matches without fetching all the others.
 */
public final class IdBlocks {
    /** Smallest first. A block holds the ids that differ only in this many low bits. */
    public static final List<Integer> BITS = List.of(14, 17, 20, 23);

    private IdBlocks() {}

    /** The documents whose ids share a block of this size with any from the first to the last. */
    public static SearchQuery covering(int bits, long firstId, long lastId) {
        return SearchQuery.anyOf(LongStream.rangeClosed(firstId >> bits, lastId >> bits)
                .mapToObj(block -> SearchQuery.lexeme(Lexemes.block(bits, block)))
                .toList());
    }
}
