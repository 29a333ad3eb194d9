package io.parley.database;

/**
 * A lock that a writing transaction takes first and holds until it commits. Ids drawn under it are therefore in commit
 * order, which is what lets a reader follow {@code since_id} without skipping, and keeps a key's events in order.
 */
public record Turn(long lockId) {
    /** For a service with lists that span channels or users. */
    public static final Turn WHOLE_DATABASE = new Turn(-1);

    static final Turn RELAY = new Turn(-2);

    static final String TAKE_BY_HIBERNATE = "select 1 from pg_advisory_xact_lock(?1)";

    /** For a service in which one user's writes never concern another's. */
    public static Turn ofUser(long userId) {
        return new Turn(userId);
    }
}
