package io.parley.auth.mirror;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.parley.auth.KeycloakStatus;
import io.parley.auth.account.Account;
import io.parley.auth.account.AccountStore;
import io.parley.auth.account.Profiles;
import io.parley.auth.keycloak.KeycloakUser;
import io.parley.auth.token.Revocations;
import io.parley.events.UserEvent;
import io.parley.persistence.Transaction;
import io.parley.persistence.WriteLock;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stores what Keycloak said of some users, with all that follows from it, in one transaction. */
@Singleton
final class AccountWriter {
    private final AccountStore accounts;
    private final Profiles profiles;
    private final Revocations revocations;

    AccountWriter(AccountStore accounts, Profiles profiles, Revocations revocations) {
        this.accounts = accounts;
        this.profiles = profiles;
        this.revocations = revocations;
    }

    /** Takes a handle, by subject, for each user who is new or has been renamed. */
    Uni<Void> write(UserSnapshot snapshot, Map<String, String> handles) {
        return Transaction.run(
                WriteLock.WHOLE_DATABASE,
                transaction -> accounts.withSubjects(snapshot.subjects())
                        .map(stored -> new Changes(snapshot, handles, stored))
                        .call(changes -> accounts.addAll(changes.created))
                        .call(changes -> transaction.publish(events(changes)))
                        .chain(changes -> revocations.afterChangeOf(transaction, changes.newStanding)));
    }

    private List<UserEvent> events(Changes changes) {
        List<UserEvent> events = new ArrayList<>();
        changes.deleted.forEach(account -> events.add(new UserEvent.Deleted(account.id())));
        changes.renamed.forEach(account -> events.add(new UserEvent.Updated(account.id(), profiles.of(account))));
        changes.created.forEach(account -> events.add(new UserEvent.Created(account.id(), profiles.of(account))));
        return events;
    }

    /** Applies a sighting to the stored accounts, and notes what it did to each. */
    private static final class Changes {
        final List<Account> created = new ArrayList<>();
        final List<Account> renamed = new ArrayList<>();
        final List<Account> deleted = new ArrayList<>();
        final List<Account> newStanding = new ArrayList<>();

        Changes(UserSnapshot snapshot, Map<String, String> handles, List<Account> stored) {
            Instant askedAt = snapshot.askedAt();
            Map<String, Account> bySubject = stored.stream().collect(toMap(Account::subject, account -> account));
            for (KeycloakUser user : snapshot.users()) {
                Account account = bySubject.get(user.subject());
                String handle = handles.get(user.subject());
                if (account == null) {
                    created.add(new Account(user, requireNonNull(handle), askedAt));
                } else if (account.standing() != KeycloakStatus.DELETED && !account.checkedAfter(askedAt)) {
                    follow(account, user, handle, askedAt);
                }
            }
            stored.stream()
                    .filter(account -> account.standing() != KeycloakStatus.DELETED)
                    .filter(account -> snapshot.deleted().contains(account.subject()))
                    .forEach(account -> erase(account, askedAt));
        }

        private void follow(Account account, KeycloakUser user, @Nullable String newHandle, Instant askedAt) {
            boolean sameLogin = account.hasLogin(user.login());
            String handle = sameLogin ? account.handle() : newHandle;
            if (handle == null) {
                // Renamed or deleted by another transaction since the handles were chosen.
                return;
            }
            if (!sameLogin) {
                renamed.add(account);
            }
            if (account.standing() != KeycloakStatus.of(user.enabled())) {
                newStanding.add(account);
            }
            account.follow(user, handle, askedAt);
        }

        private void erase(Account account, Instant askedAt) {
            account.erase(askedAt);
            deleted.add(account);
            newStanding.add(account);
        }
    }
}
