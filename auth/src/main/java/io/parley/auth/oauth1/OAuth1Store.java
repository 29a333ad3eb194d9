package io.parley.auth.oauth1;

import io.parley.access.Scope;
import io.parley.auth.token.Approval;
import io.parley.clients.api.OAuth1Api;
import io.parley.persistence.Sql;
import io.parley.runtime.Digests;
import io.parley.runtime.Unis;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jboss.logging.Logger;

/** Tokens and verifiers are given in the clear, and stored as hashes. */
@Singleton
final class OAuth1Store {
    private static final Logger LOG = Logger.getLogger(OAuth1Store.class);

    record Request(String clientId, String secret, Optional<String> callback, Optional<Consent> consent) {}

    record Consent(long userId, Set<Scope> scopes, boolean byConsent, Instant at, String verifierHash) {
        boolean isShownBy(String verifier) {
            return verifierHash.equals(Digests.sha256Hex(verifier));
        }
    }

    record Signer(String tokenId, SigningSecrets secrets) {}

    private final Pool pool;

    OAuth1Store(Pool pool) {
        this.pool = pool;
    }

    /** Fails for a nonce that has been used. A timestamp may lie ahead, so it is kept for twice the tolerance. */
    Uni<Void> spendNonce(Signature signature) {
        String insert =
                "insert into oauth1_nonce values ($1, now() + $2 * interval '1 second') on conflict do nothing returning 1";
        return Sql.list(pool, insert, row -> true, signature.nonceHash(), 2.0 * Signature.TOLERANCE.toSeconds())
                .map(spent -> firstOrRejection(spent, "'oauth_nonce' has been used before."))
                .replaceWithVoid();
    }

    Uni<Void> addRequest(OAuth1Api.Pair pair, String clientId, Optional<String> callback) {
        String insert = "insert into oauth1_request values ($1, $2, $3, $4, now() + interval '15 minutes')";
        return Sql.update(
                pool, insert, Digests.sha256Hex(pair.token()), clientId, pair.secret(), callback.orElse(null));
    }

    Uni<Request> request(String token) {
        return oneRequest(
                "select * from oauth1_request where hash = $1 and expires_at > now()", Digests.sha256Hex(token));
    }

    /** Only one caller gets it. */
    Uni<Request> takeRequest(String token) {
        return oneRequest("delete from oauth1_request where hash = $1 returning *", Digests.sha256Hex(token));
    }

    /** Only the first approval counts. */
    Uni<Request> approve(String token, Approval approval, String verifier) {
        return oneRequest(
                """
                update oauth1_request set user_id = $2, scopes = $3, by_consent = $4, approved_at = $5, verifier_hash = $6
                where hash = $1 and user_id is null returning *""",
                Digests.sha256Hex(token),
                approval.user().orElseThrow().id(),
                Scope.join(" ", approval.scopes()),
                approval.byConsent(),
                approval.at().atOffset(ZoneOffset.UTC),
                Digests.sha256Hex(verifier));
    }

    Uni<Void> saveSigner(String token, Signer signer) {
        String upsert = "insert into oauth1_token values ($1, $2, $3) on conflict (hash) do update set sealed = $3";
        return Sql.update(
                pool,
                upsert,
                Digests.sha256Hex(token),
                signer.tokenId(),
                signer.secrets().sealedUnder(token));
    }

    Uni<Signer> signer(String token) {
        return Sql.list(
                        pool,
                        "select * from oauth1_token where hash = $1",
                        row -> new Signer(
                                row.getString("token_id"), SigningSecrets.open(row.getString("sealed"), token)),
                        Digests.sha256Hex(token))
                .map(found -> firstOrRejection(found, "The access token is not valid."));
    }

    @Scheduled(every = "60s", delayed = "60s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> forgetExpired() {
        return Sql.update(pool, "delete from oauth1_nonce where expires_at < now()")
                .chain(() -> Sql.update(pool, "delete from oauth1_request where expires_at < now()"))
                .plug(Unis.logAndContinue(LOG, "Could not delete old nonces"));
    }

    private Uni<Request> oneRequest(String sql, Object... parameters) {
        return Sql.list(pool, sql, OAuth1Store::readRequest, parameters)
                .map(found -> firstOrRejection(found, "The request token is not valid, has expired or has been used."));
    }

    private static <T> T firstOrRejection(List<T> found, String explanation) {
        return found.stream().findFirst().orElseThrow(() -> Signature.rejection(explanation));
    }

    private static Request readRequest(Row row) {
        return new Request(
                row.getString("client_id"),
                row.getString("secret"),
                Optional.ofNullable(row.getString("callback")),
                Optional.ofNullable(row.getLong("user_id"))
                        .map(userId -> new Consent(
                                userId,
                                Scope.parse(row.getString("scopes")),
                                row.getBoolean("by_consent"),
                                Sql.timeIn(row, "approved_at"),
                                row.getString("verifier_hash"))));
    }
}
