package io.parley.channels.view;

import io.parley.api.user.Relations;
import io.parley.channels.peer.Heads;
import io.parley.channels.subscription.Subscription;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Who follows some channels, as far as one caller's view of them needs. */
record Following(long userId, List<Subscription> ownAndPaused, Map<Long, Integer> runningCounts, Set<Long> muted) {
    static final Following NOT_A_USER = new Following(Relations.NO_USER.userId(), List.of(), Map.of(), Set.of());

    boolean subscribed(long channelId, Heads heads) {
        return in(channelId).anyMatch(subscription -> subscription.userId() == userId && subscription.isActive(heads));
    }

    int subscribers(long channelId, Heads heads) {
        long resumed = paused(channelId)
                .filter(subscription -> subscription.isActive(heads))
                .count();
        return runningCounts.getOrDefault(channelId, 0) + Math.toIntExact(resumed);
    }

    boolean dependsOnHead(long channelId) {
        return paused(channelId).findAny().isPresent();
    }

    private Stream<Subscription> paused(long channelId) {
        return in(channelId).filter(subscription -> subscription.resumesAfter() != null);
    }

    private Stream<Subscription> in(long channelId) {
        return ownAndPaused.stream().filter(subscription -> subscription.channelId() == channelId);
    }
}
