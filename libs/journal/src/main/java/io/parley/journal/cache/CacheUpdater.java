package io.parley.journal.cache;

import io.parley.events.ChannelEvent;
import io.parley.events.FollowChanged;
import io.parley.events.InboxEvent;
import io.parley.events.MemberEvent;
import io.parley.events.MessageEvent;
import io.parley.events.SubscriptionEvent;
import io.parley.journal.Entry;
import io.parley.journal.JournalEventLoop;
import jakarta.inject.Singleton;

/** Keeps what this replica knows of other services in step with the journal. For the {@link JournalEventLoop} only. */
@Singleton
public final class CacheUpdater {

    private final AccessCache access;
    private final SubscriberCache subscribers;
    private final FollowCache follows;

    public CacheUpdater(AccessCache access, SubscriberCache subscribers, FollowCache follows) {
        this.access = access;
        this.subscribers = subscribers;
        this.follows = follows;
    }

    public void update(Entry entry) {
        switch (entry.type()) {
            case CHANNEL_CREATED, CHANNEL_UPDATED -> access.update(((ChannelEvent) entry.event()).channel());
            case MESSAGE_CREATED, MESSAGE_DELETED ->
                access.requireMemberships(((MessageEvent) entry.event()).membershipVersion());
            case GROUP_MEMBERS_CHANGED, WORKSPACE_MEMBERS_CHANGED ->
                access.requireMemberships(((MemberEvent.Versioned) entry.event()).membershipVersion());
            case OPTOUT_CHANGED -> subscribers.update((InboxEvent.OptOutChanged) entry.event());
            case SUBSCRIPTION_STARTED -> subscribers.update((SubscriptionEvent.Started) entry.event());
            case SUBSCRIPTION_ENDED -> subscribers.update((SubscriptionEvent.Ended) entry.event());
            case SUBSCRIPTION_PAUSED -> subscribers.update((SubscriptionEvent.Paused) entry.event());
            case FOLLOW_CHANGED -> follows.update(((FollowChanged) entry.event()).follow());
            default -> {}
        }
    }

    public void invalidateAll() {
        access.invalidateAll();
        subscribers.invalidateAll();
        follows.invalidateAll();
    }
}
