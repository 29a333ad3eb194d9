package io.parley.streaming.user.feed;

import io.parley.clients.api.ChannelsApi;
import io.parley.events.InboxEvent;
import io.parley.journal.Entry;
import io.parley.journal.EventRouting.InboxChange;
import io.parley.journal.JournalEventLoop;
import io.parley.journal.cache.AccessCache;
import io.parley.journal.cache.SubscriberCache;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells whether a channel is in a viewer's inbox. For the {@link JournalEventLoop} only. */
@Singleton
public class InboxMembership {

    private static final Uni<ChannelsApi.Subscribers> NOBODY =
            Unis.just(new ChannelsApi.Subscribers(Set.of(), Map.of()));

    private final SubscriberCache subscribers;
    private final AccessCache access;

    InboxMembership(SubscriberCache subscribers, AccessCache access) {
        this.subscribers = subscribers;
        this.access = access;
    }

    /** False only if it is certain, from what is known already. */
    public boolean mayInclude(InboxChange change, long userId) {
        return subscribers
                        .cached(change.channelId())
                        .map(all -> all.includes(userId))
                        .orElse(true)
                || (change.mayHaveGroups()
                        && access.cached(change.channelId())
                                .filter(channel -> channel.version() >= change.version())
                                .map(channel -> channel.isInInboxThroughGroup(userId))
                                .orElse(true));
    }

    /** Fetches concurrently the subscribers that a replay would otherwise wait for one after another. */
    public void prefetch(List<Entry> entries) {
        entries.stream()
                .flatMap(entry -> entry.routing().forSubscribers().stream())
                .map(InboxChange::channelId)
                .distinct()
                .filter(channelId -> subscribers.cached(channelId).isEmpty())
                .forEach(subscribers::prefetch);
    }

    /**
     * Whether the viewer is subscribed once the channel has reached a position. Only someone who may read the channel,
     * at this version or a later one, waits for its subscribers.
     */
    public Uni<Boolean> includes(InboxChange change, long position, Viewer viewer) {
        long userId = viewer.user().id();
        return subscribers
                .cached(change.channelId())
                .map(all -> all.includesAt(position, userId))
                .filter(subscribed -> subscribed || !change.mayHaveGroups())
                .map(Unis::just)
                .orElseGet(() -> access.of(change.channelId(), change.version(), 0)
                        .chain(channel -> (viewer.reads(channel) ? subscribers.of(change.channelId()) : NOBODY)
                                .map(all -> all.includesAt(position, userId)
                                        || channel.filter(known -> all.includesThroughGroup(known, userId))
                                                .isPresent())));
    }

    public Uni<Boolean> concerns(InboxEvent.Changed change, long userId) {
        return change.groupIds().isEmpty()
                ? Unis.just(change.userIds().contains(userId))
                : access.membersOf(change.groupIds())
                        .map(members -> members.subscribesInAny(change.groupIds(), userId));
    }
}
