package io.parley.auth.token;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.parley.access.Caller;
import io.parley.auth.UserLocks;
import io.parley.auth.account.Account;
import io.parley.auth.app.App;
import io.parley.auth.keycloak.KeycloakJwt;
import io.parley.errors.ErrorCode;
import io.parley.events.AutomationEvent;
import io.parley.persistence.Transaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Issues tokens, and resolves one to its caller. */
@Singleton
public final class Tokens {
    /** For one user and app, or an app itself. A client that signs in at every start loses only its oldest. */
    static final int MAX_PER_HOLDER = 1_000;

    /** A new API token. This is the only time that its secret is known. */
    public record Issued(String secret, Caller.Identified caller) {
        @Override
        public String toString() {
            return "Issued[" + caller + "]";
        }
    }

    public record Working(
            Caller.Identified caller, @Nullable Instant expiresAt) {}

    /** A token that an administrator issued. Only a new one has its secret. */
    public record Described(
            String id,
            String description,
            Instant issuedAt,
            @Nullable String accessToken) {
        @Override
        public String toString() {
            return "Described[" + id + "]";
        }
    }

    private final TokenStore store;
    private final TokenQueries queries;
    private final WithdrawalStore withdrawals;
    private final Grants grants;

    Tokens(TokenStore store, TokenQueries queries, WithdrawalStore withdrawals, Grants grants) {
        this.queries = queries;
        this.store = store;
        this.withdrawals = withdrawals;
        this.grants = grants;
    }

    public Uni<Caller.Identified> callerOf(String apiToken) {
        String hash = ApiTokenSecrets.hash(apiToken);
        return queries.withHash(hash)
                .chain(found -> found.map(TokenState::caller).map(Unis::just).orElseGet(() -> refuseUnknown(hash)));
    }

    /** Empty for a JWT that has not been admitted yet. */
    public Uni<Optional<Caller.Identified>> callerOf(KeycloakJwt jwt) {
        return queries.withHash(ApiTokenSecrets.hash(jwt)).map(found -> found.map(TokenState::caller));
    }

    /** Records a JWT at its first use. From then until it expires it is a grant, and can be revoked, like any token. */
    public Uni<Caller.Identified> admit(KeycloakJwt jwt, Approval approval) {
        Token token = new Token(ApiTokenSecrets.hash(jwt), approval, jwt.expiresAt());
        Caller.Identified caller = token.caller();
        return underLocksOf(
                approval,
                transaction -> store.withHash(token.hash)
                        .chain(admitted -> admitted.map(Token::caller)
                                .map(Unis::just)
                                .orElseGet(() -> refuseIfWithdrawn(approval)
                                        .chain(() -> save(transaction, List.of(token)))
                                        .replaceWith(caller))));
    }

    public Uni<Issued> issue(Approval approval) {
        return underLocksOf(
                approval,
                transaction -> refuseIfWithdrawn(approval)
                        .chain(() -> issue(transaction, approval.app(), List.of(approval)))
                        .call(() -> transaction.publish(approval.user().stream()
                                .map(user -> new AutomationEvent.SignedIn(user.id()))
                                .toList()))
                        .map(issued -> issued.get(0)));
    }

    public Uni<Described> issueDescribed(Approval approval, String description) {
        return underLocksOf(
                approval,
                transaction -> issue(transaction, approval.app(), List.of(approval))
                        .map(issued -> issued.get(0))
                        .call(issued -> store.update(
                                "description = ?1 where id = ?2",
                                description,
                                issued.caller().tokenId()))
                        .map(issued ->
                                new Described(issued.caller().tokenId(), description, approval.at(), issued.secret())));
    }

    public Uni<List<Described>> describedOf(long userId) {
        return store.describedOf(userId)
                .map(all -> all.stream()
                        .map(token -> new Described(token.id, requireNonNull(token.description), token.issuedAt, null))
                        .toList());
    }

    /** One token for each approval, in order. */
    public Uni<List<Issued>> issueAll(App app, List<Approval> approvals) {
        return Transaction.run(WriteLock.WHOLE_DATABASE, transaction -> issue(transaction, app, approvals));
    }

    /** Past the gateway's cache, which hears of a revocation only through Kafka. */
    public Uni<Working> recheck(String tokenId) {
        return queries.withId(tokenId)
                .map(found -> found.orElseThrow(Token::revoked))
                .map(token -> new Working(token.caller(), token.expiresAt()));
    }

    public Uni<List<Working>> workingAmong(Set<String> tokenIds) {
        return queries.withIds(tokenIds)
                .map(found -> found.stream()
                        .filter(token -> token.rejection().isEmpty())
                        .map(token -> new Working(token.caller(), token.expiresAt()))
                        .toList());
    }

    public Uni<Caller.Identified> recheckInTransaction(String tokenId) {
        return store.withId(tokenId)
                .map(found -> found.orElseThrow(Token::revoked).caller());
    }

    private static <T> Uni<T> underLocksOf(Approval approval, Function<Transaction, Uni<T>> work) {
        return UserLocks.forApp(approval.app().clientId(), approval.user().map(Account::id), work);
    }

    private Uni<List<Issued>> issue(Transaction transaction, App app, List<Approval> approvals) {
        List<Token> tokens = new ArrayList<>();
        List<Issued> issued = new ArrayList<>();
        for (Approval approval : approvals) {
            String secret = ApiTokenSecrets.newApiToken();
            Token token = new Token(ApiTokenSecrets.hash(secret), approval, null);
            tokens.add(token);
            issued.add(new Issued(secret, token.caller()));
        }
        return store.revokeAllButNewest(app.clientId(), usersOf(tokens), MAX_PER_HOLDER - 1)
                .call(transaction::publish)
                .chain(() -> save(transaction, tokens))
                .replaceWith(issued);
    }

    private Uni<Caller.Identified> refuseUnknown(String hash) {
        return store.wasErased(hash)
                .chain(erased -> Uni.createFrom()
                        .failure(
                                erased
                                        ? ErrorCode.NOT_AUTHORIZED.exception("The account has been deleted.")
                                        : ErrorCode.INVALID_TOKEN.exception("The access token is not valid.")));
    }

    private Uni<Void> save(Transaction transaction, List<Token> tokens) {
        return store.persist(tokens).chain(() -> grants.settle(transaction, usersOf(tokens)));
    }

    private Uni<Void> refuseIfWithdrawn(Approval approval) {
        return approval.user()
                .map(user -> withdrawals.anySince(user.subject(), approval.app().clientId(), approval.at()))
                .orElseGet(() -> Unis.just(false))
                .chain(withdrawn -> withdrawn ? Uni.createFrom().failure(Token.revoked()) : Unis.done());
    }

    private static Set<Long> usersOf(List<Token> tokens) {
        return tokens.stream()
                .flatMap(token -> Stream.ofNullable(token.user))
                .map(Account::id)
                .collect(toSet());
    }
}
