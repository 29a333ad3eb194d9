package io.parley.views.envelope;

/** How far a stored write has spread by the time it is answered. */
public enum WriteVisibility {
    /** Every service sees it. */
    VISIBLE(200),
    /** A service that it concerns was out of reach, and will learn of it through Kafka. */
    PENDING(202);

    private final int status;

    WriteVisibility(int status) {
        this.status = status;
    }

    public int status() {
        return status;
    }
}
