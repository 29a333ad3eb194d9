package io.parley.streaming.user.session;

import java.util.Arrays;

/**
 * The entries that a session has been woken for since it was last idle. Without them, every session on a lagging
 * replica would check every entry, and the replica would lag further.
 */
final class PendingOffsets {

    private static final int MAX_LISTED = 32;

    private long[] offsets = new long[4];
    private int listed;

    /** A new session has yet to replay. */
    private boolean all = true;

    void add(long offset) {
        if (listed == MAX_LISTED) {
            all = true;
        } else if (listed == 0 || offsets[listed - 1] != offset) {
            offsets = listed < offsets.length ? offsets : Arrays.copyOf(offsets, 2 * listed);
            offsets[listed++] = offset;
        }
    }

    /** For when the session may have been passed over for an entry that concerns it. */
    void addAll() {
        all = true;
    }

    boolean mayInclude(long offset) {
        for (int i = 0; i < listed && !all; i++) {
            if (offsets[i] == offset) {
                return true;
            }
        }
        return all;
    }

    boolean includesAll() {
        return all;
    }

    int count() {
        return listed;
    }

    void clear() {
        listed = 0;
        all = false;
    }
}
