package io.parley.streaming.user.state;

import java.time.Duration;
import java.time.Instant;

/** A user stream as any replica finds it. */
public record StoredStream(
        String id,
        int epoch,
        StreamOptions options,
        StoredSubscriptions subscriptions,
        StreamCursors progress,
        Instant seenAt) {
    /** Ten minutes, and room for a killed replica's last checkpoint having been a little earlier. */
    static final Duration RESUMABLE_FOR = Duration.ofMinutes(11);

    public boolean hasExpired(Instant now) {
        return seenAt.plus(RESUMABLE_FOR).isBefore(now);
    }
}
