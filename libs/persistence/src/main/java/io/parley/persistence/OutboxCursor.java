package io.parley.persistence;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Chooses the rounds of one relay's term, one at a time. Rows that this process has committed are published from memory
 * only if every lower id is published or will never commit, so they overtake no row that was committed before them.
 * In every other case the relay reads the table.
 */
final class OutboxCursor {
    sealed interface Round {}

    record FromMemory(List<OutboxRow> rows) implements Round {}

    /**
     * Deletes the published rows, and publishes the oldest of the rest.
     *
     * @param checkWriters whether to ask, before that, if any transaction is adding to the outbox
     */
    record FromTable(List<Long> published, boolean checkWriters) implements Round {}

    /** Of a round, and of the rows that are published and not yet deleted, which the next relay would repeat. */
    private final int maxRows;

    private final NavigableMap<Long, OutboxRow> offered = new TreeMap<>();
    private final List<Long> undeleted = new ArrayList<>();

    /** Every id up to this one is published, or will never commit. */
    private long settled;

    /** If this is higher, some id between may belong to a transaction that is still open. */
    private long highestPublished;

    private boolean mustRead = true;
    private boolean mayCheckWriters;

    OutboxCursor(int maxRows) {
        this.maxRows = maxRows;
    }

    /** These have been committed, perhaps long enough ago to have been read from the table. */
    void offer(List<OutboxRow> rows) {
        rows.forEach(row -> offered.put(row.id(), row));
        if (offered.size() > maxRows) {
            offered.clear();
            mustRead = true;
        }
    }

    /** The table may hold rows that nobody will hand over. */
    void requestRead() {
        mustRead = true;
    }

    /** The check is dear, so the relay allows one only now and then. */
    void allowWriterCheck() {
        mayCheckWriters = true;
    }

    Optional<Round> next() {
        offered.headMap(settled, true).clear();
        if (offered.isEmpty() && !mustRead) {
            return Optional.empty();
        }
        Round round = !mustRead && followsOn() ? new FromMemory(List.copyOf(offered.values())) : read();
        offered.clear();
        return Optional.of(round);
    }

    /**
     * Ends a round.
     *
     * @param ids those that it published, in order
     * @param sawNoWriter whether it checked for writers and found none
     */
    void finish(Round round, List<Long> ids, boolean sawNoWriter) {
        if (round instanceof FromTable) {
            undeleted.clear();
            mustRead |= ids.size() == maxRows;
        }
        if (sawNoWriter && ids.size() < maxRows) {
            // The missing ids' transactions had ended before the read, which found all that they committed.
            settled = highestPublished;
        }
        for (long id : ids) {
            settled = id == settled + 1 ? id : settled;
            highestPublished = Math.max(highestPublished, id);
        }
        undeleted.addAll(ids);
    }

    private boolean followsOn() {
        return !hasGap()
                && offered.lastKey() == settled + offered.size()
                && undeleted.size() + offered.size() <= maxRows;
    }

    private boolean hasGap() {
        return settled < highestPublished;
    }

    private FromTable read() {
        FromTable round = new FromTable(List.copyOf(undeleted), mayCheckWriters && hasGap());
        mustRead = false;
        mayCheckWriters = false;
        return round;
    }
}
