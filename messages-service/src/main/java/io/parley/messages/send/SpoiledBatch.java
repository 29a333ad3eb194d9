package io.parley.messages.send;

/** A batch failed before its commit, with the database in reach: none of it is stored, and one send may be to blame. */
final class SpoiledBatch extends RuntimeException {
    private static final long serialVersionUID = 1;

    SpoiledBatch(Throwable cause) {
        super("A batch of sends could not be stored", cause);
    }
}
