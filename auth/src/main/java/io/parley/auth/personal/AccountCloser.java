package io.parley.auth.personal;

import io.parley.access.Caller;
import io.parley.api.request.Query;
import io.parley.api.user.Profile;
import io.parley.auth.UserLocks;
import io.parley.auth.account.Account;
import io.parley.auth.account.AccountStore;
import io.parley.auth.account.Profiles;
import io.parley.auth.keycloak.KeycloakUsers;
import io.parley.auth.token.Revocations;
import io.parley.auth.token.Tokens;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.events.UserEvent;
import io.parley.persistence.Queries;
import io.parley.persistence.Transaction;
import io.parley.runtime.Unis;
import io.parley.text.Usernames;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Deletes an account at its user's own request. */
@Singleton
public final class AccountCloser {
    private final AccountStore accounts;
    private final Profiles profiles;
    private final Tokens tokens;
    private final Revocations revocations;
    private final KeycloakUsers keycloak;
    private final Set<String> ownApps;

    AccountCloser(
            AccountStore accounts,
            Profiles profiles,
            Tokens tokens,
            Revocations revocations,
            KeycloakUsers keycloak,
            @ConfigProperty(name = "parley.own-apps", defaultValue = "parley-cli") Optional<Set<String>> ownApps) {
        this.accounts = accounts;
        this.profiles = profiles;
        this.tokens = tokens;
        this.revocations = revocations;
        this.keycloak = keycloak;
        this.ownApps = ownApps.orElse(Set.of());
    }

    /** Gives the profile as it was. The token is checked again, since a cached internal token outlives its revocation. */
    public Uni<Profile> close(Caller.User user, Query query) {
        if (!ownApps.contains(user.source().clientId())) {
            throw ErrorCode.FORBIDDEN.exception("Only this server's own apps may delete an account.");
        }
        String confirmation = query.text("confirm").orElse("");
        return UserLocks.forUser(
                user.id(),
                transaction -> tokens.recheckInTransaction(user.tokenId())
                        .chain(() -> accounts.findById(user.id()))
                        .invoke(account -> checkNamedBy(confirmation, account))
                        .chain(account -> close(transaction, account)));
    }

    Uni<?> removeFromKeycloak(long userId) {
        return Queries.list(String.class, "select subject from account where id = ?1", userId)
                .chain(subjects -> Unis.inOrder(subjects, keycloak::delete))
                .chain(() -> Queries.updateAlone("update account set leaving_keycloak = false where id = ?1", userId));
    }

    private Uni<Profile> close(Transaction transaction, Account account) {
        Profile last = profiles.of(account);
        account.close(Instant.now());
        return transaction
                .publish(new UserEvent.Deleted(account.id()))
                .chain(() -> revocations.afterChangeOf(transaction, List.of(account)))
                .replaceWith(last);
    }

    private static void checkNamedBy(String confirmation, Account account) {
        String name = Usernames.fold(confirmation);
        if (!name.equals(account.handle()) && !account.hasLogin(name)) {
            throw ApiException.invalid("confirm", "must be your username, because this cannot be undone");
        }
    }
}
