package io.parley.views;

import org.jspecify.annotations.Nullable;

/**
 * A poll of a delta queue. With neither a test nor a track, the queue is the user's mailbox.
 *
 * @param timeout in seconds
 */
public record QueueRequest(
        @Nullable String test,
        @Nullable Long trackId,
        @Nullable Integer timeout) {

    public static final int MAX_TIMEOUT = 360;
}
