package io.parley.persistence;

/**
 * A lock that a writing transaction takes first and holds until it commits. Ids allocated under it are therefore in commit
 * order, which is what lets a reader follow {@code since_id} without skipping, and keeps a key's events in order.
 */
public record WriteLock(long lockId) {
    /** For a service with lists that span channels or users. */
    public static final WriteLock WHOLE_DATABASE = new WriteLock(-1);

    static final WriteLock RELAY = new WriteLock(-2);

    static final String TAKE_BY_HIBERNATE = "select 1 from pg_advisory_xact_lock(?1)";

    /** For a service in which one user's writes never concern another's. */
    public static WriteLock ofUser(long userId) {
        return new WriteLock(userId);
    }
}
