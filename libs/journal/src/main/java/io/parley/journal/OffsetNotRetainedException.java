package io.parley.journal;

/** What was asked for is older than anything that Kafka still keeps, or cannot be read. */
public final class OffsetNotRetainedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final long earliest;

    OffsetNotRetainedException(long earliest) {
        super("The journal no longer reaches back that far", null, false, false);
        this.earliest = earliest;
    }

    public long earliest() {
        return earliest;
    }
}
