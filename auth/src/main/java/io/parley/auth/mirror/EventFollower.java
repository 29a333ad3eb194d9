package io.parley.auth.mirror;

import io.parley.auth.keycloak.KeycloakEvent;
import io.parley.auth.keycloak.KeycloakEvents;
import io.parley.auth.token.Revocations;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Reads Keycloak's event logs and checks again whoever they name. Handling an event twice does no harm, so replicas need
 * not take turns.
 */
@Singleton
final class EventFollower {
    private static final int EVENTS_PER_POLL = 1_000;

    /** Each poll reads this much again: Keycloak dates an event before it commits it, and by its own clock. */
    private static final Duration OVERLAP = Duration.ofSeconds(30);

    private final KeycloakEvents keycloak;
    private final CursorStore cursors;
    private final AccountMirror accountMirror;
    private final AppMirror appMirror;
    private final Revocations revocations;
    private final Map<KeycloakEvents.Feed, Set<KeycloakEvent>> lastRead = new ConcurrentHashMap<>();

    EventFollower(
            KeycloakEvents keycloak,
            CursorStore cursors,
            AccountMirror accountMirror,
            AppMirror appMirror,
            Revocations revocations) {
        this.keycloak = keycloak;
        this.cursors = cursors;
        this.accountMirror = accountMirror;
        this.appMirror = appMirror;
        this.revocations = revocations;
    }

    Uni<?> poll(KeycloakEvents.Feed feed) {
        Instant settled = Instant.now().minus(OVERLAP);
        return cursors.of(feed)
                .chain(from -> keycloak.since(feed, from, EVENTS_PER_POLL))
                .call(events -> handle(unread(feed, events)))
                .invoke(events -> lastRead.put(feed, Set.copyOf(events)))
                .chain(events -> cursors.advance(
                        feed,
                        events.size() < EVENTS_PER_POLL
                                ? settled
                                : events.get(events.size() - 1).time()));
    }

    private List<KeycloakEvent.Change> unread(KeycloakEvents.Feed feed, List<KeycloakEvent> events) {
        Set<KeycloakEvent> read = lastRead.getOrDefault(feed, Set.of());
        return events.stream()
                .filter(event -> !read.contains(event))
                .flatMap(event -> event.change().stream())
                .toList();
    }

    private Uni<Void> handle(List<KeycloakEvent.Change> changes) {
        Set<String> subjects = new HashSet<>();
        Set<String> clients = new HashSet<>();
        List<KeycloakEvent.ConsentWithdrawn> withdrawals = new ArrayList<>();
        for (KeycloakEvent.Change change : changes) {
            if (change instanceof KeycloakEvent.UserChanged user) {
                subjects.add(user.subject());
            } else if (change instanceof KeycloakEvent.ClientChanged client) {
                clients.add(client.keycloakId());
            } else if (change instanceof KeycloakEvent.ConsentWithdrawn withdrawal) {
                withdrawals.add(withdrawal);
            }
        }
        return Unis.inOrder(withdrawals, gone -> revocations.withdraw(gone.subject(), gone.clientId(), gone.at()))
                .chain(() -> appMirror.refreshAll(clients))
                .chain(() -> accountMirror.refreshAll(subjects));
    }
}
