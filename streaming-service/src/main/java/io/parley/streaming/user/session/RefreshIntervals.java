package io.parley.streaming.user.session;

import com.google.common.collect.Multiset;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** When each channel may next be fetched for inboxes. A large one that keeps changing is fetched half as often. */
final class RefreshIntervals {
    private static final Duration USUAL = Duration.ofMillis(250);
    private static final Duration BUSY = Duration.ofMillis(500);
    private static final int MANY_VIEWERS = 50;

    /** It is remembered for one more interval after it is due, to tell whether the next fetch follows on. */
    private record Fetch(long dueAt, boolean large) {}

    private final Map<Long, Fetch> last = new HashMap<>();

    boolean isDue(long channelId, long now) {
        Fetch fetch = last.get(channelId);
        return fetch == null || now - fetch.dueAt() >= 0;
    }

    /** Takes a channel's id for each of its viewers. */
    void fetched(Multiset<Long> channelIds, long now) {
        last.values().removeIf(fetch -> now - fetch.dueAt() >= USUAL.toNanos());
        channelIds.forEachEntry((channelId, viewers) -> {
            Fetch previous = last.get(channelId);
            boolean large = viewers >= MANY_VIEWERS;
            Duration interval = large && previous != null && previous.large() ? BUSY : USUAL;
            last.put(channelId, new Fetch(now + interval.toNanos(), large));
        });
    }
}
