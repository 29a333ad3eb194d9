package io.parley.streaming.user.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;

/** The channels for which one stream still needs a {@code channel} frame. Changes to the same channel are merged. */
final class StaleChannels {

    static final long NONE = Long.MAX_VALUE;

    /** @param offset that of the first entry that the stream's last frame may not show */
    record Stale(long channelId, long offset, boolean mayHaveLeft) {
        Stale merge(Stale other) {
            return new Stale(channelId, Math.min(offset, other.offset), mayHaveLeft || other.mayHaveLeft);
        }
    }

    private final Map<Long, Stale> waiting = new LinkedHashMap<>();

    /** A change that comes during a fetch may be missing from it, and so waits for the next. */
    private final Map<Long, Stale> fetching = new HashMap<>();

    private long oldestOffset = NONE;

    void add(Stale stale) {
        waiting.merge(stale.channelId(), stale, Stale::merge);
        oldestOffset = Math.min(oldestOffset, stale.offset());
    }

    /** The caller must {@link #finish} each, or {@link #retry} it, before it starts any more. */
    List<Stale> start(LongPredicate isDue, int atMost) {
        List<Stale> started = new ArrayList<>(1);
        Iterator<Stale> all = waiting.values().iterator();
        while (all.hasNext() && started.size() < atMost) {
            Stale next = all.next();
            if (isDue.test(next.channelId())) {
                all.remove();
                fetching.put(next.channelId(), next);
                started.add(next);
            }
        }
        return started;
    }

    void finish(Stale stale) {
        fetching.remove(stale.channelId());
        if (stale.offset() == oldestOffset) {
            oldestOffset = Math.min(oldestIn(waiting), oldestIn(fetching));
        }
    }

    void retry(Stale stale) {
        fetching.remove(stale.channelId());
        add(stale);
    }

    int waiting() {
        return waiting.size();
    }

    long oldestOffset() {
        return oldestOffset;
    }

    private static long oldestIn(Map<Long, Stale> channels) {
        long oldest = NONE;
        for (Stale stale : channels.values()) {
            oldest = Math.min(oldest, stale.offset());
        }
        return oldest;
    }
}
