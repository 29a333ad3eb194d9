package io.parley.streaming.user.session;

import io.parley.journal.Entry;
import io.parley.journal.EventRouting;
import io.parley.journal.JournalEventLoop;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The entries whose channel's subscribers are still being fetched. Any inbox may be among them, so none may skip these
 * entries. For the {@link JournalEventLoop} only.
 */
@Singleton
class UnroutedEntries {

    /** The first offset of each channel, oldest first. */
    private final Map<Long, Long> byChannel = new LinkedHashMap<>();

    /** Gives whether it is the channel's first. */
    boolean add(long channelId, long offset) {
        return byChannel.putIfAbsent(channelId, offset) == null;
    }

    void remove(long channelId) {
        byChannel.remove(channelId);
    }

    boolean includes(Entry entry) {
        EventRouting.InboxChange change = entry.routing().inboxChange();
        return change != null && !byChannel.isEmpty() && byChannel.containsKey(change.channelId());
    }

    long oldestOr(long offset) {
        return byChannel.isEmpty()
                ? offset
                : Math.min(offset, byChannel.values().iterator().next());
    }
}
