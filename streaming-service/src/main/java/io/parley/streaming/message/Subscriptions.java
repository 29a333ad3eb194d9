package io.parley.streaming.message;

import io.parley.errors.Problem;
import io.parley.streaming.connection.Connection;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The subscriptions on this replica, by channel for delivery and by connection for their limit and their end. */
@Singleton
class Subscriptions {
    private static final int MAX_PER_CONNECTION = 50;

    private final Map<Long, Set<Subscription>> byChannel = new HashMap<>();
    private final Map<Connection, List<Subscription>> byConnection = new HashMap<>();

    synchronized List<Subscription> to(long channelId) {
        return List.copyOf(byChannel.getOrDefault(channelId, Set.of()));
    }

    /** Starts holding events for a subscription whose page is about to be fetched. */
    synchronized void reserve(Subscription subscription) {
        Connection connection = subscription.connection();
        boolean first = !byConnection.containsKey(connection);
        List<Subscription> existing = byConnection.computeIfAbsent(connection, any -> new ArrayList<>());
        if (existing.size() - namesakes(subscription).size() >= MAX_PER_CONNECTION) {
            throw Problem.LIMIT_EXCEEDED.because("A stream may have at most " + MAX_PER_CONNECTION + " subscriptions.");
        }
        existing.add(subscription);
        byChannel
                .computeIfAbsent(subscription.channelId(), any -> new HashSet<>())
                .add(subscription);
        if (first) {
            connection.onEnd(() -> removeAll(connection));
        }
    }

    /** Lets a reserved subscription take the place of any other with its id. */
    synchronized void confirm(Subscription subscription) {
        if (byConnection.getOrDefault(subscription.connection(), List.of()).contains(subscription)) {
            namesakes(subscription).stream()
                    .filter(other -> other != subscription)
                    .forEach(this::remove);
        }
    }

    synchronized void remove(Subscription subscription) {
        Optional.ofNullable(byConnection.get(subscription.connection()))
                .ifPresent(existing -> existing.remove(subscription));
        byChannel.computeIfPresent(
                subscription.channelId(), (id, all) -> all.remove(subscription) && all.isEmpty() ? null : all);
    }

    private synchronized void removeAll(Connection connection) {
        Optional.ofNullable(byConnection.remove(connection)).ifPresent(all -> all.forEach(this::remove));
    }

    private List<Subscription> namesakes(Subscription subscription) {
        return byConnection.getOrDefault(subscription.connection(), List.of()).stream()
                .filter(other -> other.id().equals(subscription.id()))
                .toList();
    }
}
