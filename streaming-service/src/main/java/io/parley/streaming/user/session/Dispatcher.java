package io.parley.streaming.user.session;

import io.parley.access.ChannelAccess;
import io.parley.api.json.Json;
import io.parley.api.post.Timeline;
import io.parley.clients.api.ChannelsApi;
import io.parley.events.StreamEvent;
import io.parley.journal.Entry;
import io.parley.journal.EventRouting;
import io.parley.journal.EventRouting.InboxChange;
import io.parley.journal.JournalListener;
import io.parley.journal.PostRouting;
import io.parley.journal.RoutingKey;
import io.parley.journal.TypingListener;
import io.parley.journal.cache.AccessCache;
import io.parley.journal.cache.CacheUpdater;
import io.parley.journal.cache.FollowCache;
import io.parley.journal.cache.SubscriberCache;
import io.parley.runtime.Unis;
import io.parley.streaming.transport.CloseReason;
import io.parley.streaming.user.feed.TypingNotice;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Wakes the sessions that each new entry is for. It never waits, so no entry holds up the journal. */
@Singleton
class Dispatcher implements JournalListener, TypingListener {

    private final SessionIndex index;
    private final UnroutedEntries unrouted;
    private final CacheUpdater caches;
    private final AccessCache access;
    private final SubscriberCache subscribers;
    private final FollowCache follows;

    Dispatcher(
            SessionIndex index,
            UnroutedEntries unrouted,
            CacheUpdater caches,
            AccessCache access,
            SubscriberCache subscribers,
            FollowCache follows) {
        this.index = index;
        this.unrouted = unrouted;
        this.caches = caches;
        this.access = access;
        this.subscribers = subscribers;
        this.follows = follows;
    }

    @Override
    public void onEntry(Entry entry) {
        caches.update(entry);
        // At once, since the session may be far behind.
        if (entry.event() instanceof StreamEvent change) {
            index.withId(change.connectionId()).ifPresent(session -> session.closeIfEndedBy(change));
        }
        EventRouting recipients = entry.routing();
        long offset = entry.offset();
        recipients.keys().forEach(recipient -> wake(index.of(recipient), offset));
        recipients.forSubscribers().ifPresent(change -> wakeInboxes(change, offset));
        Optional.ofNullable(recipients.post()).ifPresent(post -> wake(homeTimelinesShowing(post), offset));
    }

    @Override
    public void onEntriesLost() {
        caches.invalidateAll();
        index.all().forEach(session -> session.close(CloseReason.FELL_BEHIND));
    }

    @Override
    public void onTyping(byte[] json) {
        TypingNotice notice = Json.read(json, TypingNotice.class);
        access.requireMemberships(notice.membershipVersion());
        withInboxesOf(
                notice.channel(),
                inboxes -> Stream.concat(index.of(new RoutingKey.Channel(notice.channelId())), inboxes)
                        .distinct()
                        .toList()
                        .forEach(session -> session.sendTypingNotice(notice)));
    }

    private void wakeInboxes(InboxChange change, long offset) {
        // Spares a replica without inboxes the prefetch of subscribers.
        if (!index.hasInboxes()) {
            return;
        }
        Optional<Stream<Session>> known = change.mayHaveGroups()
                ? Optional.empty()
                : subscribers.cached(change.channelId()).map(index::inboxesOf).or(() -> inboxesOfMembers(change));
        if (known.isPresent()) {
            wake(known.get(), offset);
        } else if (unrouted.add(change, offset)) {
            route(change, offset);
        }
    }

    /** Looks again if a later entry of the channel came meanwhile, since its groups may have other members. */
    private void route(InboxChange change, long firstOffset) {
        withInboxesOf(
                change,
                inboxes -> unrouted.removeUnlessOvertaken(change.channelId())
                        .ifPresentOrElse(later -> route(later, firstOffset), () -> wake(inboxes, firstOffset)));
    }

    /** Only members can be subscribed to a private channel, and each finds out whether they are. */
    private Optional<Stream<Session>> inboxesOfMembers(InboxChange change) {
        subscribers.prefetch(change.channelId());
        return access.cached(change.channelId())
                .filter(channel -> channel.version() >= change.version() && !channel.openToAllUsers())
                .map(channel -> index.inboxesOf(new ChannelsApi.Subscribers(channel.members(), Map.of())));
    }

    /** At once if they are known. If they cannot be had, it gives every inbox, which then finds out itself. */
    private void withInboxesOf(InboxChange change, Consumer<Stream<Session>> step) {
        if (!index.hasInboxes()) {
            step.accept(Stream.empty());
            return;
        }
        Uni<Optional<ChannelAccess>> withGroups = change.mayHaveGroups()
                ? access.of(change.channelId(), change.version(), 0)
                        .map(found -> found.filter(ChannelAccess::hasGroups))
                : Unis.just(Optional.empty());
        Unis.both(
                        subscribers.of(change.channelId()),
                        withGroups,
                        (subscribed, channel) -> channel.map(known -> Stream.concat(
                                                index.inboxesOf(subscribed), index.inboxesInGroupsOf(known))
                                        .distinct())
                                .orElseGet(() -> index.inboxesOf(subscribed)))
                .subscribe()
                .with(step, failure -> step.accept(index.allInboxes()));
    }

    /** A home timeline whose reader's follows are not known is woken to find out. */
    private Stream<Session> homeTimelinesShowing(PostRouting post) {
        return Stream.of(Timeline.PERSONAL, Timeline.UNIFIED)
                .flatMap(home -> index.of(new RoutingKey.OfTimeline(home)).filter(session -> {
                    long reader = session.user().id();
                    return follows.cached(reader)
                            .map(following -> post.isIn(home, reader, following))
                            .orElse(true);
                }));
    }

    private static void wake(Stream<Session> sessions, long offset) {
        List<Session> toWake = sessions.toList();
        toWake.forEach(session -> session.wakeAt(offset, toWake.size()));
    }
}
