package io.parley.auth.admin;

import io.parley.access.Caller;
import io.parley.auth.account.AccountStore;
import io.parley.auth.app.App;
import io.parley.auth.app.AppStore;
import io.parley.auth.keycloak.KeycloakUsers;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Tells who holds the role {@code integration-admin}: a user, or an app's service account. Keycloak is asked each time. */
@Singleton
final class Admins {
    static final String ROLE = "integration-admin";

    private final KeycloakUsers keycloak;
    private final AccountStore accounts;
    private final AppStore apps;

    Admins(KeycloakUsers keycloak, AccountStore accounts, AppStore apps) {
        this.keycloak = keycloak;
        this.accounts = accounts;
        this.apps = apps;
    }

    Uni<Boolean> includes(Caller.Identified caller) {
        Uni<Optional<String>> subject = caller instanceof Caller.User user
                ? accounts.required(user.id()).map(account -> Optional.of(account.subject()))
                : apps.withClientId(caller.source().clientId()).map(found -> found.flatMap(App::serviceSubject));
        return subject.chain(
                found -> found.map(id -> keycloak.hasRole(id, ROLE)).orElseGet(() -> Unis.just(false)));
    }
}
