package io.parley.journal.cache;

import io.parley.clients.api.ChannelsApi;
import io.parley.events.InboxEvent;
import io.parley.events.SubscriptionEvent;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.HashSet;

/** Each channel's subscribers. */
@Singleton
public final class SubscriberCache extends IdSetCache<ChannelsApi.Subscribers> {

    private final ServiceLookups lookups;

    public SubscriberCache(ServiceLookups lookups) {
        super(users -> users.running().size()
                + users.resumesAfter().size()
                + users.optedOut().size());
        this.lookups = lookups;
    }

    public void update(SubscriptionEvent.Started started) {
        change(started.channelId(), all -> {
            remove(started, all);
            all.running().addAll(started.userIds());
        });
    }

    public void update(SubscriptionEvent.Ended ended) {
        change(ended.channelId(), all -> remove(ended, all));
    }

    public void update(SubscriptionEvent.Paused paused) {
        change(paused.channelId(), all -> {
            remove(paused, all);
            all.resumesAfter().put(paused.userId(), paused.resumesAfter());
        });
    }

    public void update(InboxEvent.OptOutChanged changed) {
        change(changed.channelId(), all -> {
            if (changed.optedOut()) {
                all.optedOut().add(changed.userId());
            } else {
                all.optedOut().remove(changed.userId());
            }
        });
    }

    @Override
    Uni<ChannelsApi.Subscribers> fetch(long channelId) {
        return lookups.subscribers(channelId)
                .map(all -> new ChannelsApi.Subscribers(
                        new HashSet<>(all.running()),
                        new HashMap<>(all.resumesAfter()),
                        new HashSet<>(all.optedOut())));
    }

    private static void remove(SubscriptionEvent event, ChannelsApi.Subscribers all) {
        event.userIds().forEach(all.running()::remove);
        event.userIds().forEach(all.resumesAfter()::remove);
    }
}
