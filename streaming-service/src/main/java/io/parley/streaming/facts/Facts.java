package io.parley.streaming.facts;

import io.parley.events.ChannelEvent;
import io.parley.events.FollowChanged;
import io.parley.events.SubscriptionEvent;
import io.parley.streaming.Loop;
import io.parley.streaming.journal.Entry;
import jakarta.inject.Singleton;

/** Keeps what this replica knows of other services in step with the journal. For the {@link Loop} only. */
@Singleton
public final class Facts {

    private final KnownAccess access;
    private final KnownSubscribers subscribers;
    private final KnownFollows follows;

    public Facts(KnownAccess access, KnownSubscribers subscribers, KnownFollows follows) {
        this.access = access;
        this.subscribers = subscribers;
        this.follows = follows;
    }

    public void learn(Entry entry) {
        switch (entry.type()) {
            case CHANNEL_CREATED, CHANNEL_UPDATED -> access.learn(((ChannelEvent) entry.event()).channel());
            case SUBSCRIPTION_STARTED -> subscribers.learn((SubscriptionEvent.Started) entry.event());
            case SUBSCRIPTION_ENDED -> subscribers.learn((SubscriptionEvent.Ended) entry.event());
            case SUBSCRIPTION_PAUSED -> subscribers.learn((SubscriptionEvent.Paused) entry.event());
            case FOLLOW_CHANGED -> follows.learn(((FollowChanged) entry.event()).follow());
            default -> {}
        }
    }

    public void forgetAll() {
        access.forgetAll();
        subscribers.forgetAll();
        follows.forgetAll();
    }
}
