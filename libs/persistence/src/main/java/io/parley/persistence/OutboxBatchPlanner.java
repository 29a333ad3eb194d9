package io.parley.persistence;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Chooses the leader's next batch. Rows that this process committed are published from memory only if every lower id is
 * published or will never commit. This keeps commit order. Otherwise the relay reads the table.
 */
final class OutboxBatchPlanner {
    sealed interface Batch {}

    record FromMemory(List<OutboxRow> rows) implements Batch {}

    /**
     * Deletes the published rows, and publishes the oldest of the rest.
     *
     * @param checkWriters whether to ask, before that, if any transaction is adding to the outbox
     */
    record FromTable(List<Long> published, boolean checkWriters) implements Batch {}

    /**
     * Limits the size of a batch. It also limits the published rows not yet deleted, which a new leader would repeat.
     */
    private final int maxRows;

    private final NavigableMap<Long, OutboxRow> offered = new TreeMap<>();
    private final List<Long> undeleted = new ArrayList<>();

    /** Every id up to this one is published, or will never commit. */
    private long completeUpTo;

    /** If this is higher, some id between may belong to a transaction that is still open. */
    private long highestPublished;

    private boolean mustRead = true;
    private boolean mayCheckWriters;

    OutboxBatchPlanner(int maxRows) {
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

    /** The table may hold rows that will not be passed to {@link #offer}. */
    void requestRead() {
        mustRead = true;
    }

    /** The check is expensive, so the relay allows one per heartbeat. */
    void allowWriterCheck() {
        mayCheckWriters = true;
    }

    Optional<Batch> next() {
        offered.headMap(completeUpTo, true).clear();
        if (offered.isEmpty() && !mustRead) {
            return Optional.empty();
        }
        Batch batch = !mustRead && canPublishFromMemory() ? new FromMemory(List.copyOf(offered.values())) : read();
        offered.clear();
        return Optional.of(batch);
    }

    /**
     * Ends a batch.
     *
     * @param ids those that it published, in order
     * @param sawNoWriter whether it checked for writers and found none
     */
    void finish(Batch batch, List<Long> ids, boolean sawNoWriter) {
        if (batch instanceof FromTable) {
            undeleted.clear();
            mustRead |= ids.size() == maxRows;
        }
        if (sawNoWriter && ids.size() < maxRows) {
            // The missing ids' transactions had ended before the read, which found all that they committed.
            completeUpTo = highestPublished;
        }
        for (long id : ids) {
            completeUpTo = id == completeUpTo + 1 ? id : completeUpTo;
            highestPublished = Math.max(highestPublished, id);
        }
        undeleted.addAll(ids);
    }

    private boolean canPublishFromMemory() {
        return !hasGap()
                && offered.lastKey() == completeUpTo + offered.size()
                && undeleted.size() + offered.size() <= maxRows;
    }

    private boolean hasGap() {
        return completeUpTo < highestPublished;
    }

    private FromTable read() {
        FromTable batch = new FromTable(List.copyOf(undeleted), mayCheckWriters && hasGap());
        mustRead = false;
        mayCheckWriters = false;
        return batch;
    }
}
