package io.parley.auth.mirror;

import static java.util.stream.Collectors.toSet;

import io.parley.auth.account.Account;
import io.parley.auth.account.AccountStore;
import io.parley.auth.app.AppStore;
import io.parley.auth.keycloak.KeycloakUsers;
import io.parley.auth.token.Grants;
import io.parley.auth.token.Revocations;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;

/**
 * Goes slowly round all accounts, consents, apps and Keycloak users, for changes that left no event: a realm import, a
 * federated directory, an event log that was cleared.
 */
@Singleton
final class Reconciler {
    private static final int USERS_PER_STEP = 200;
    private static final int APPS_PER_STEP = 20;

    private final KeycloakUsers keycloak;
    private final AccountStore accounts;
    private final AccountMirror accountMirror;
    private final AppStore apps;
    private final AppMirror appMirror;
    private final Grants grants;
    private final Revocations revocations;

    // Each moves on before its page is checked, so that one page that always fails holds up no other.
    private volatile long lastAccountId;
    private volatile String lastClientId = "";
    private volatile int nextKeycloakUser;
    private volatile int nextKeycloakClient;

    Reconciler(
            KeycloakUsers keycloak,
            AccountStore accounts,
            AccountMirror accountMirror,
            AppStore apps,
            AppMirror appMirror,
            Grants grants,
            Revocations revocations) {
        this.keycloak = keycloak;
        this.accounts = accounts;
        this.accountMirror = accountMirror;
        this.apps = apps;
        this.appMirror = appMirror;
        this.grants = grants;
        this.revocations = revocations;
    }

    Uni<Void> step() {
        return checkApps().chain(this::checkAccounts).chain(this::importUsers).chain(this::importApps);
    }

    private Uni<Void> checkApps() {
        return apps.clientIdsAfter(lastClientId, APPS_PER_STEP)
                .invoke(page -> lastClientId = page.size() < APPS_PER_STEP ? "" : page.get(page.size() - 1))
                .chain(page -> Unis.inOrder(page, appMirror::refresh));
    }

    private Uni<Void> checkAccounts() {
        return accounts.after(lastAccountId, USERS_PER_STEP)
                .invoke(page -> lastAccountId = page.size() < USERS_PER_STEP
                        ? 0
                        : page.get(page.size() - 1).id())
                .call(page -> accountMirror.refreshAll(
                        page.stream().map(Account::subject).collect(toSet())))
                .chain(page -> grants.consentsOf(page.stream().map(Account::id).toList()))
                .chain(consents -> Unis.inOrder(consents, this::checkConsent));
    }

    private Uni<Void> checkConsent(Grants.Consent consent) {
        Instant askedAt = Instant.now();
        return keycloak.consents(consent.subject())
                .chain(clientIds -> clientIds.contains(consent.clientId())
                        ? Unis.done()
                        : revocations.withdraw(consent.subject(), consent.clientId(), askedAt));
    }

    private Uni<Void> importUsers() {
        Instant askedAt = Instant.now();
        int first = nextKeycloakUser;
        return keycloak.page(first, USERS_PER_STEP)
                .invoke(page -> nextKeycloakUser = page.size() < USERS_PER_STEP ? 0 : first + USERS_PER_STEP)
                .map(page -> page.stream()
                        .filter(user -> !user.looksLikeServiceAccount())
                        .toList())
                .chain(people -> accountMirror.importSeen(people, askedAt));
    }

    private Uni<Void> importApps() {
        int first = nextKeycloakClient;
        nextKeycloakClient = first + APPS_PER_STEP;
        return appMirror
                .importPage(first, APPS_PER_STEP)
                .invoke(size -> nextKeycloakClient = size < APPS_PER_STEP ? 0 : nextKeycloakClient)
                .replaceWithVoid();
    }
}
