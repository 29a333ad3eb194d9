package io.parley.streaming.user.feed;

import io.parley.api.post.Timeline;
import io.parley.api.stream.Subscription;
import io.parley.api.stream.Subscription.Feed;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** A viewer, and the subscriptions that an event is rendered for. */
public record ViewerSubscriptions(Viewer viewer, Collection<Subscription> subscriptions) {
    long userId() {
        return viewer.user().id();
    }

    List<Subscription> forFeed(Feed feed) {
        return matching(subscriptions, subscription -> subscription.feed() == feed);
    }

    List<Subscription> forFeed(Feed feed, long channelId) {
        return matching(subscriptions, subscription -> subscription.follows(feed, channelId));
    }

    List<Subscription> forFeed(Timeline timeline) {
        return matching(
                forFeed(Feed.TIMELINE),
                subscription -> subscription.followed().list().equals(timeline));
    }

    List<Subscription> inChannel(long channelId) {
        return matching(subscriptions, subscription -> Objects.equals(subscription.channelId(), channelId));
    }

    /** A loop, since it runs several times for each frame, and a stream costs more to set up than these few to test. */
    static List<Subscription> matching(Collection<Subscription> subscriptions, Predicate<Subscription> wanted) {
        List<Subscription> kept = new ArrayList<>(1);
        for (Subscription subscription : subscriptions) {
            if (wanted.test(subscription)) {
                kept.add(subscription);
            }
        }
        return kept;
    }
}
