package io.parley.auth.mirror;

import io.parley.auth.Concurrently;
import io.parley.auth.KeycloakStatus;
import io.parley.auth.account.Account;
import io.parley.auth.account.AccountStore;
import io.parley.auth.keycloak.KeycloakEvents;
import io.parley.auth.keycloak.KeycloakUser;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * What it means that Keycloak lacks a user. Erasure cannot be undone, and the realm may be a new one or an old backup, so
 * without a record of their deletion the user counts only as disabled.
 */
@Singleton
final class MissingUsers {
    private final KeycloakEvents events;
    private final AccountStore accounts;
    private final boolean eraseAll;

    MissingUsers(
            KeycloakEvents events,
            AccountStore accounts,
            @ConfigProperty(name = "parley.erase-absent-users", defaultValue = "false") boolean eraseAll) {
        this.events = events;
        this.accounts = accounts;
        this.eraseAll = eraseAll;
    }

    Uni<UserSnapshot> confirm(List<String> subjects, Instant askedAt) {
        if (eraseAll || subjects.isEmpty()) {
            return Unis.just(new UserSnapshot(askedAt, List.of(), subjects));
        }
        return accounts.withSubjects(subjects)
                .map(known -> known.stream()
                        .filter(account -> account.standing() != KeycloakStatus.DELETED)
                        .toList())
                .chain(living -> deletedAmong(living)
                        .map(deleted -> new UserSnapshot(askedAt, asDisabled(living, deleted), deleted)));
    }

    private Uni<List<String>> deletedAmong(List<Account> absent) {
        return Concurrently.sideBySide(
                absent,
                account -> events.recordDeletionOf(account.subject())
                        .map(deleted -> deleted ? List.of(account.subject()) : List.of()));
    }

    private static List<KeycloakUser> asDisabled(List<Account> absent, List<String> deleted) {
        return absent.stream()
                .filter(account -> !deleted.contains(account.subject()))
                .map(account -> new KeycloakUser(account.subject(), account.login(), "", false))
                .toList();
    }
}
