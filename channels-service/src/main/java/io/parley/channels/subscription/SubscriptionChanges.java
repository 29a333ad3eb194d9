package io.parley.channels.subscription;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.Lists;
import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.errors.ErrorCode;
import io.parley.events.SubscriptionEvent;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The rules of subscribing and muting, applied in memory to what a transaction has read under its lock. Each change sees
 * those before it, and gives its events. One that is refused changes nothing.
 */
public final class SubscriptionChanges {
    private static final int USERS_PER_EVENT = 10_000;

    record SubscriptionKey(long channelId, long userId) {}

    /**
     * One user's standing with one channel.
     *
     * @param resumesAfter for a paused subscription, the position after which it resumes
     * @param optedOut whether they have unsubscribed from a channel that a group gave them
     */
    record State(boolean subscribed, @Nullable Long resumesAfter, boolean muted, boolean optedOut) {
        static final State NONE = new State(false, null, false);
        static final State RUNNING = new State(true, null, false);
        static final State MUTED = new State(false, null, true);
        static final State OPTED_OUT = new State(false, null, false, true);

        State(boolean subscribed, @Nullable Long resumesAfter, boolean muted) {
            this(subscribed, resumesAfter, muted, false);
        }

        boolean refusesGroups() {
            return muted || optedOut;
        }

        boolean isRunning() {
            return subscribed && resumesAfter == null;
        }
    }

    /** Of one user. Paused subscriptions do not count. */
    record Counts(int subscriptions, int mutes) {
        static final Counts NONE = new Counts(0, 0);
    }

    record Change(SubscriptionKey key, State before, State after) {}

    private final Map<SubscriptionKey, State> stored;
    private final Map<Long, Counts> counts;
    private final Counts max;
    private final Map<SubscriptionKey, State> changed = new LinkedHashMap<>();

    SubscriptionChanges(Map<SubscriptionKey, State> stored, Map<Long, Counts> counts, Counts max) {
        this.stored = stored;
        this.counts = new HashMap<>(counts);
        this.max = max;
    }

    /** Subscribes those who may read the channel, have not muted it and have room for it. */
    public List<SubscriptionEvent> invite(ChannelAccess channel, Set<Long> userIds) {
        List<SubscriptionKey> joining = userIds.stream()
                .filter(user -> channel.roleOf(user).includes(Role.READER) && hasRoom(user))
                .sorted()
                .map(user -> new SubscriptionKey(channel.id(), user))
                .filter(key -> !stateOf(key).isRunning() && !stateOf(key).muted())
                .toList();
        joining.forEach(key -> set(key, State.RUNNING));
        return eventsOf(
                channel.id(), joining.stream().map(SubscriptionKey::userId).toList(), SubscriptionEvent.Started::new);
    }

    /** Unmutes too. */
    List<SubscriptionEvent> subscribe(SubscriptionKey key) {
        if (stateOf(key).isRunning()) {
            return List.of();
        }
        if (!hasRoom(key.userId())) {
            throw ErrorCode.LIMIT_EXCEEDED.exception(
                    "A user may subscribe to at most " + max.subscriptions() + " channels.");
        }
        set(key, State.RUNNING);
        return List.of(new SubscriptionEvent.Started(key.channelId(), Set.of(key.userId())));
    }

    /** Here and below, {@code inGroup} says that a group would put the channel in the user's inbox. */
    List<SubscriptionEvent> unsubscribe(SubscriptionKey key, boolean inGroup) {
        return isInInbox(key, inGroup) ? end(key, inGroup ? State.OPTED_OUT : State.NONE, inGroup) : List.of();
    }

    /** Unsubscribes too. */
    List<SubscriptionEvent> mute(SubscriptionKey key, boolean inGroup) {
        if (stateOf(key).muted()) {
            return List.of();
        }
        if (countsOf(key.userId()).mutes() >= max.mutes()) {
            throw ErrorCode.LIMIT_EXCEEDED.exception("A user may mute at most " + max.mutes() + " channels.");
        }
        return end(key, State.MUTED, inGroup);
    }

    List<SubscriptionEvent> unmute(SubscriptionKey key, boolean inGroup) {
        return stateOf(key).muted() ? end(key, inGroup ? State.OPTED_OUT : State.NONE, inGroup) : List.of();
    }

    /** Unsubscribes from a private-message channel, until a message passes this position. */
    List<SubscriptionEvent> unsubscribeUntil(SubscriptionKey key, long position) {
        return stateOf(key).subscribed() ? pause(key, position) : List.of();
    }

    /** Unmutes a private-message channel, so that a message past this position subscribes the user again. */
    List<SubscriptionEvent> unmuteFrom(SubscriptionKey key, long position) {
        return stateOf(key).muted() ? pause(key, position) : List.of();
    }

    /** In the order in which each was last made, which becomes their order in a list of subscribers. */
    List<Change> all() {
        return changed.entrySet().stream()
                .map(last -> new Change(last.getKey(), stored.getOrDefault(last.getKey(), State.NONE), last.getValue()))
                .toList();
    }

    /** Of a size that Kafka takes. */
    static List<SubscriptionEvent> eventsOf(
            long channelId, List<Long> userIds, BiFunction<Long, Set<Long>, SubscriptionEvent> event) {
        return Lists.partition(userIds, USERS_PER_EVENT).stream()
                .map(users -> event.apply(channelId, Set.copyOf(users)))
                .toList();
    }

    static List<SubscriptionEvent> eventsOf(
            List<SubscriptionKey> keys, BiFunction<Long, Set<Long>, SubscriptionEvent> event) {
        return keys.stream()
                .collect(groupingBy(SubscriptionKey::channelId, mapping(SubscriptionKey::userId, toList())))
                .entrySet()
                .stream()
                .flatMap(channel -> eventsOf(channel.getKey(), channel.getValue(), event).stream())
                .toList();
    }

    private boolean isInInbox(SubscriptionKey key, boolean inGroup) {
        return stateOf(key).subscribed() || (inGroup && !stateOf(key).refusesGroups());
    }

    private List<SubscriptionEvent> end(SubscriptionKey key, State next, boolean inGroup) {
        boolean wasSubscribed = isInInbox(key, inGroup);
        set(key, next);
        return wasSubscribed ? List.of(new SubscriptionEvent.Ended(key.channelId(), Set.of(key.userId()))) : List.of();
    }

    private List<SubscriptionEvent> pause(SubscriptionKey key, long position) {
        set(key, new State(true, position, false));
        return List.of(new SubscriptionEvent.Paused(key.channelId(), key.userId(), position));
    }

    private void set(SubscriptionKey key, State next) {
        State last = stateOf(key);
        Counts held = countsOf(key.userId());
        counts.put(
                key.userId(),
                new Counts(
                        held.subscriptions() + difference(last.isRunning(), next.isRunning()),
                        held.mutes() + difference(last.muted(), next.muted())));
        changed.remove(key);
        changed.put(key, next);
    }

    private boolean hasRoom(long userId) {
        return countsOf(userId).subscriptions() < max.subscriptions();
    }

    private State stateOf(SubscriptionKey key) {
        return changed.getOrDefault(key, stored.getOrDefault(key, State.NONE));
    }

    private Counts countsOf(long userId) {
        return counts.getOrDefault(userId, Counts.NONE);
    }

    private static int difference(boolean before, boolean after) {
        return (after ? 1 : 0) - (before ? 1 : 0);
    }
}
