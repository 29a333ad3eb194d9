package io.parley.auth.mirror;

import io.parley.auth.AuthSettings;
import io.parley.auth.KeycloakStatus;
import io.parley.auth.app.App;
import io.parley.auth.app.AppStore;
import io.parley.auth.keycloak.KeycloakClient;
import io.parley.auth.keycloak.KeycloakClients;
import io.parley.auth.token.Revocations;
import io.parley.persistence.Transaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Keeps apps in step with Keycloak's clients. When Keycloak fails to answer, nothing changes. */
@Singleton
public final class AppMirror {
    /** An app, and the client that it has just been brought in step with. */
    public record Registered(App app, KeycloakClient client) {}

    private final KeycloakClients keycloak;
    private final AppStore apps;
    private final Revocations revocations;
    private final AuthSettings settings;

    AppMirror(KeycloakClients keycloak, AppStore apps, Revocations revocations, AuthSettings settings) {
        this.keycloak = keycloak;
        this.apps = apps;
        this.revocations = revocations;
        this.settings = settings;
    }

    /** Empty if Keycloak has no such client. */
    public Uni<Optional<Registered>> refresh(String clientId) {
        Instant askedAt = Instant.now();
        return keycloak.find(clientId)
                .map(found ->
                        found.map(client -> new Registered(new App(client, settings.publicUrl(), askedAt), client)))
                .call(found -> found.map(latest -> record(latest.app(), askedAt))
                        .orElseGet(() -> recordDeletion(clientId, askedAt)));
    }

    /** For the clients that events have named. A new one is met now, so that its first JWT will need no Keycloak. */
    Uni<Void> refreshAll(Set<String> keycloakIds) {
        if (keycloakIds.isEmpty()) {
            return Unis.done();
        }
        Set<String> clientIds = new HashSet<>();
        return apps.clientIdsOf(keycloakIds)
                .invoke(clientIds::addAll)
                .chain(() -> keycloak.clientIdsOf(keycloakIds))
                .invoke(clientIds::addAll)
                .chain(() -> Unis.inOrder(clientIds, this::refresh));
    }

    /** Meets the new ones on a page of Keycloak's clients, and gives the page's size. */
    Uni<Integer> importPage(int first, int size) {
        return keycloak.clientIdsFrom(first, size)
                .call(page -> Unis.inOrder(page, this::meet))
                .map(List::size);
    }

    private Uni<?> meet(String clientId) {
        return apps.withClientId(clientId).call(known -> known.isPresent() ? Unis.done() : refresh(clientId));
    }

    private Uni<Void> record(App latest, Instant askedAt) {
        return apps.withClientId(latest.clientId())
                .chain(known -> known.filter(latest::agreesWith).isPresent() ? Unis.done() : write(latest, askedAt));
    }

    private Uni<Void> write(App latest, Instant askedAt) {
        return Transaction.run(
                WriteLock.WHOLE_DATABASE,
                transaction -> apps.withClientId(latest.clientId())
                        .chain(stored -> stored.map(app -> follow(transaction, app, latest, askedAt))
                                .orElseGet(() -> apps.persist(latest).replaceWithVoid())));
    }

    private Uni<Void> follow(Transaction transaction, App app, App latest, Instant askedAt) {
        if (app.checkedAfter(askedAt)) {
            return Unis.done();
        }
        boolean replaced = !app.isSameRegistration(latest);
        boolean newStanding = app.standing() != latest.standing();
        app.follow(latest);
        // A new app inherits nothing from the one that had its client id.
        return replaced || newStanding
                ? revocations.afterChangeOf(
                        transaction, app.clientId(), replaced ? KeycloakStatus.DELETED : app.standing())
                : Unis.done();
    }

    private Uni<Void> recordDeletion(String clientId, Instant askedAt) {
        return Transaction.run(
                WriteLock.WHOLE_DATABASE,
                transaction -> apps.withClientId(clientId)
                        .map(stored -> stored.filter(
                                app -> app.standing() != KeycloakStatus.DELETED && !app.checkedAfter(askedAt)))
                        .chain(stored -> stored.map(app -> delete(transaction, app, askedAt))
                                .orElseGet(Unis::done)));
    }

    private Uni<Void> delete(Transaction transaction, App app, Instant askedAt) {
        app.markDeleted(askedAt);
        return revocations.afterChangeOf(transaction, app.clientId(), KeycloakStatus.DELETED);
    }
}
