package io.parley.auth.token;

import static java.util.stream.Collectors.toSet;

import io.parley.access.Caller;
import io.parley.auth.KeycloakStatus;
import io.parley.auth.UserLocks;
import io.parley.auth.account.Account;
import io.parley.auth.account.AccountStore;
import io.parley.events.TokenEvent;
import io.parley.persistence.Transaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Unis;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Every way in which tokens stop working. Each tells the gateway and the streams, and settles the grants. */
@Singleton
public final class Revocations {
    /** For this long a revoked token is refused as revoked, and after it as unknown. */
    private static final Duration MEMORY = Duration.ofDays(30);

    /** Room for a replica whose clock is behind. */
    private static final Duration PAST_EXPIRY = Duration.ofSeconds(10);

    private static final Logger LOG = Logger.getLogger(Revocations.class);

    private final TokenStore store;
    private final WithdrawalStore withdrawals;
    private final AccountStore accounts;
    private final Grants grants;

    Revocations(TokenStore store, WithdrawalStore withdrawals, AccountStore accounts, Grants grants) {
        this.store = store;
        this.withdrawals = withdrawals;
        this.accounts = accounts;
        this.grants = grants;
    }

    Uni<Void> revoke(Caller.Identified holder) {
        return UserLocks.forHolder(
                holder, transaction -> store.revoke(holder.tokenId()).chain(ended -> announce(transaction, ended)));
    }

    /** Ends what the user gave the app up to that time, and leaves alone any consent that they have given since. */
    public Uni<Void> withdraw(String subject, String clientId, Instant at) {
        return Transaction.run(
                WriteLock.WHOLE_DATABASE,
                transaction -> withdrawals
                        .add(subject, clientId, at)
                        .chain(() -> accounts.withSubject(subject))
                        .chain(user -> user.map(known -> store.revokeIssuedUpTo(known.id(), clientId, at))
                                .orElseGet(() -> Unis.just(List.of())))
                        .chain(ended -> announce(transaction, ended)));
    }

    /** For accounts that this transaction has disabled, enabled or deleted. */
    public Uni<Void> afterChangeOf(Transaction transaction, List<Account> changed) {
        if (changed.isEmpty()) {
            return Unis.done();
        }
        List<TokenEvent.Revoked> cutOff = changed.stream()
                .filter(account -> account.standing() != KeycloakStatus.ACTIVE)
                .map(account -> new TokenEvent.Revoked(null, account.id(), null))
                .toList();
        List<Long> deleted = changed.stream()
                .filter(account -> account.standing() == KeycloakStatus.DELETED)
                .map(Account::id)
                .toList();
        return store.revokeOfUsers(deleted)
                .chain(() -> transaction.publish(cutOff))
                .chain(() -> grants.settle(
                        transaction, changed.stream().map(Account::id).toList()));
    }

    /** For an app that this transaction has disabled, enabled or deleted. */
    public Uni<Void> afterChangeOf(Transaction transaction, String clientId, KeycloakStatus standing) {
        List<TokenEvent.Revoked> cutOff =
                standing == KeycloakStatus.ACTIVE ? List.of() : List.of(new TokenEvent.Revoked(null, null, clientId));
        return store.usersOf(clientId)
                .call(() -> standing == KeycloakStatus.DELETED ? store.revokeOfApp(clientId) : Unis.done())
                .call(() -> transaction.publish(cutOff))
                .chain(userIds -> grants.settle(transaction, userIds));
    }

    @Scheduled(every = "15s", delayed = "15s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> forgetOldTokens() {
        Instant now = Instant.now();
        return Transaction.run(
                        WriteLock.WHOLE_DATABASE,
                        transaction -> store.deleteRevokedBefore(now.minus(MEMORY))
                                .chain(() -> store.forgetErasedBefore(now.minus(MEMORY)))
                                .chain(() -> withdrawals.deleteBefore(now.minus(MEMORY)))
                                .chain(() -> store.deleteExpiredBefore(now.minus(PAST_EXPIRY)))
                                .chain(userIds -> grants.settle(transaction, userIds)))
                .plug(Unis.logAndContinue(LOG, "Could not delete old tokens"));
    }

    private Uni<Void> announce(Transaction transaction, List<TokenEvent.Revoked> ended) {
        Set<Long> userIds = ended.stream()
                .flatMap(token -> Stream.ofNullable(token.userId()))
                .collect(toSet());
        return transaction.publish(ended).chain(() -> grants.settle(transaction, userIds));
    }
}
