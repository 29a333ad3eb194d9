package io.parley.streaming.user.feed;

import io.parley.api.stream.Subscription;
import io.parley.api.stream.Subscription.Feed;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** A viewer, and the subscriptions that an event is rendered for. */
public record Audience(Viewer viewer, Collection<Subscription> subscriptions) {
    long userId() {
        return viewer.user().id();
    }

    List<Subscription> to(Feed feed) {
        return subscriptions.stream()
                .filter(subscription -> subscription.feed() == feed)
                .toList();
    }

    List<Subscription> to(Feed feed, long channelId) {
        return subscriptions.stream()
                .filter(subscription -> subscription.follows(feed, channelId))
                .toList();
    }

    List<Subscription> toChannel(long channelId) {
        return subscriptions.stream()
                .filter(subscription -> Objects.equals(subscription.channelId(), channelId))
                .toList();
    }
}
