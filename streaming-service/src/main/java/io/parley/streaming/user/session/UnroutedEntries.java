package io.parley.streaming.user.session;

import io.parley.journal.Entry;
import io.parley.journal.EventRouting.InboxChange;
import io.parley.journal.JournalEventLoop;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The entries whose channel's subscribers are still being fetched. Any inbox may be among them, so none may skip these
 * entries. For the {@link JournalEventLoop} only.
 */
@Singleton
class UnroutedEntries {

    /** The first offset of each channel, oldest first. */
    private final Map<Long, Long> byChannel = new LinkedHashMap<>();

    /** For each channel, the newest change that came during its lookup and may concern other members of its groups. */
    private final Map<Long, InboxChange> overtaking = new HashMap<>();

    /** Gives whether it is the channel's first. */
    boolean add(InboxChange change, long offset) {
        boolean first = byChannel.putIfAbsent(change.channelId(), offset) == null;
        if (!first && change.mayHaveGroups()) {
            overtaking.merge(
                    change.channelId(),
                    change,
                    (earlier, later) -> earlier.version() > later.version() ? earlier : later);
        }
        return first;
    }

    /** Or else gives the change that must still be looked up. */
    Optional<InboxChange> removeUnlessOvertaken(long channelId) {
        InboxChange later = overtaking.remove(channelId);
        if (later == null) {
            byChannel.remove(channelId);
        }
        return Optional.ofNullable(later);
    }

    boolean includes(Entry entry) {
        InboxChange change = entry.routing().inboxChange();
        return change != null && !byChannel.isEmpty() && byChannel.containsKey(change.channelId());
    }

    long oldestOr(long offset) {
        return byChannel.isEmpty()
                ? offset
                : Math.min(offset, byChannel.values().iterator().next());
    }
}
