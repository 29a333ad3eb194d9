package io.parley.journal;

import io.smallrye.mutiny.Uni;

/** The part of the journal that is no longer in memory. It answers on any thread, and fails with a 503. */
interface Archive {

    /** The first offset that is kept, and the one that the next entry will get. */
    record Bounds(long earliest, long end) {
        boolean hold(long offset) {
            return earliest <= offset && offset <= end;
        }
    }

    /** As they are after the call. */
    Uni<Bounds> bounds();

    /** Reads from an offset, and stops at {@code until} or sooner. Fails with {@link OffsetNotRetainedException} if it is not kept. */
    Uni<Slice> read(long from, long until);
}
