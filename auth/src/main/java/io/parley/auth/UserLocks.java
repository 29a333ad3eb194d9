package io.parley.auth;

import io.parley.access.Caller;
import io.parley.persistence.Queries;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.Transaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Function;

/**
 * Transactions that concern only some users. Each holds their write locks, which keeps their events in order, and shares
 * the whole database's lock. So they run concurrently, but never beside one that spans users, such as a change in
 * Keycloak, nor beside a replica that knows only that lock. The shared lock comes last, so that no two wait for each other.
 */
public final class UserLocks {
    private static final String SHARE = "select 1 from pg_advisory_xact_lock_shared($1)";
    private static final String SHARE_BY_HIBERNATE = SHARE.replace('$', '?');
    private static final String TAKE_BY_HIBERNATE = "select 1 from pg_advisory_xact_lock(?1)";

    /** Apps' locks lie below this, clear of users' and the database's. Two apps that share one only wait longer. */
    private static final long APPS = Integer.MIN_VALUE;

    private UserLocks() {}

    public static <T> Uni<T> forUser(long userId, Function<Transaction, Uni<T>> work) {
        return Transaction.run(
                WriteLock.ofUser(userId), transaction -> shareDatabase().chain(() -> work.apply(transaction)));
    }

    public static <T> Uni<T> forUsers(Pool pool, Collection<Long> userIds, Function<SqlTransaction, Uni<T>> work) {
        return SqlTransaction.run(
                pool,
                userIds.stream().map(WriteLock::ofUser).toList(),
                transaction -> Sql.update(transaction.sql(), SHARE, WriteLock.WHOLE_DATABASE.lockId())
                        .chain(() -> work.apply(transaction)));
    }

    /** For the tokens of a user, or with none, of the app itself. */
    public static <T> Uni<T> forHolder(Caller.Identified holder, Function<Transaction, Uni<T>> work) {
        return holder instanceof Caller.User user
                ? forUser(user.id(), work)
                : forApp(holder.source().clientId(), Optional.empty(), work);
    }

    /** For a new token. It may add a grant to the app's list, whose ids must be in commit order. */
    public static <T> Uni<T> forApp(String clientId, Optional<Long> userId, Function<Transaction, Uni<T>> work) {
        return Transaction.run(
                new WriteLock(APPS - Integer.toUnsignedLong(clientId.hashCode())),
                transaction -> userId.map(UserLocks::lockUser)
                        .orElseGet(Unis::done)
                        .chain(UserLocks::shareDatabase)
                        .chain(() -> work.apply(transaction)));
    }

    private static Uni<Void> lockUser(long userId) {
        return Queries.list(
                        Integer.class,
                        TAKE_BY_HIBERNATE,
                        WriteLock.ofUser(userId).lockId())
                .replaceWithVoid();
    }

    private static Uni<Void> shareDatabase() {
        return Queries.list(Integer.class, SHARE_BY_HIBERNATE, WriteLock.WHOLE_DATABASE.lockId())
                .replaceWithVoid();
    }
}
