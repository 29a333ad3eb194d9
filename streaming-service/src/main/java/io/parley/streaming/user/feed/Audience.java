package io.parley.streaming.user.feed;

import io.parley.api.post.Timeline;
import io.parley.api.stream.Subscription;
import io.parley.api.stream.Subscription.Feed;
import io.parley.events.Event;
import io.parley.events.MessageEvent;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** A viewer, and the subscriptions that an event is rendered for. */
public record Audience(Viewer viewer, Collection<Subscription> subscriptions) {
    long userId() {
        return viewer.user().id();
    }

    private boolean mayHear(long channelId) {
        for (Subscription subscription : subscriptions) {
            if (subscription.feed() == Feed.INBOX || subscription.follows(Feed.MESSAGES, channelId)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is certain, at next to no cost, that the event gives this audience no frame. */
    public boolean ignores(Event event) {
        return event instanceof MessageEvent message
                && !mayHear(message.message().channelId());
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

    List<Subscription> to(Timeline timeline) {
        return to(Feed.TIMELINE).stream()
                .filter(subscription -> subscription.followed().list().equals(timeline))
                .toList();
    }

    List<Subscription> toChannel(long channelId) {
        return subscriptions.stream()
                .filter(subscription -> Objects.equals(subscription.channelId(), channelId))
                .toList();
    }
}
