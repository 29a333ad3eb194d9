package io.parley.auth.token;

import static java.util.Objects.requireNonNull;

import io.parley.access.Caller;
import io.parley.auth.UserLocks;
import io.parley.events.AutomationEvent;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Tokens that are made with another token, for a cookie to hold. Ending one leaves the other working. */
@Singleton
final class CookieSessions {

    private static final Duration LIFETIME = Duration.ofDays(7);
    private static final int MAX_PER_TOKEN = 20;

    record Session(String id, String accessToken, Instant expiresAt) {
        @Override
        public String toString() {
            return "Session[" + id + "]";
        }
    }

    record Closed(int ended) {}

    private final TokenStore store;

    CookieSessions(TokenStore store) {
        this.store = store;
    }

    /** Its grant is its parent's, so there is none to settle. */
    Uni<Session> open(Caller.User user) {
        String secret = ApiTokenSecrets.newApiToken();
        return UserLocks.forUser(
                user.id(),
                transaction -> store.withId(user.tokenId())
                        .map(found -> found.orElseThrow(Token::revoked)
                                .session(
                                        ApiTokenSecrets.hash(secret),
                                        Instant.now().plus(LIFETIME)))
                        .call(session -> store.revokeSessions(requireNonNull(session.parentId), MAX_PER_TOKEN - 1)
                                .call(transaction::publish))
                        .call(session -> store.persist(session))
                        .call(() -> transaction.publish(List.of(new AutomationEvent.SignedIn(user.id()))))
                        .map(session -> new Session(session.id, secret, requireNonNull(session.expiresAt))));
    }

    /** The caller's token if it is a session, and otherwise all of its sessions. */
    Uni<Closed> close(Caller.User user) {
        return UserLocks.forUser(
                        user.id(),
                        transaction -> store.revokeSessions(user.tokenId(), 0).call(transaction::publish))
                .map(ended -> new Closed(ended.size()));
    }
}
