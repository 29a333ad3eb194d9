package io.parley.gateway.caller;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Ticker;
import com.google.common.collect.Maps;
import com.google.common.hash.Hashing;
import io.parley.api.internal.AuthApi;
import io.parley.api.json.Json;
import io.parley.errors.ApiException;
import io.parley.errors.Problem;
import io.parley.events.TokenEvent;
import io.parley.peers.DeadLetters;
import io.parley.peers.EvictedCache;
import io.parley.peers.Peer;
import io.parley.peers.Peers;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Trades a client's token for the signed pass that services accept, and keeps it for as long as {@code auth} allows. */
@Singleton
public final class Passes {
    private static final int MAX_CACHED = 50_000;
    private static final String ANONYMOUS = "";
    private static final String BASIC = "basic:";
    private static final String SALT = UUID.randomUUID().toString();

    /** Passes in use are extended together before they expire, so that no request waits for {@code auth}. */
    private static final Duration EXTEND_AGE = Duration.ofSeconds(35);

    private static final Duration EXTEND_INTERVAL = Duration.ofSeconds(3);

    private final Peer auth;
    private final DeadLetters deadLetters;
    private final EvictedCache<String, AuthApi.Pass> byDigest =
            new EvictedCache<>(MAX_CACHED, pass -> Duration.ofSeconds(pass.reusableSeconds()));
    private final Verdicts verdicts = new Verdicts(Ticker.systemTicker());
    private long extendTimer = -1;

    Passes(Peers peers, DeadLetters deadLetters) {
        this.auth = peers.get(Peers.Name.AUTH);
        this.deadLetters = deadLetters;
    }

    /** The step runs if {@code auth} has to be asked about a secret, and may refuse. */
    Uni<AuthApi.Pass> tradeFor(AuthApi.Credential credential, Runnable beforeAsking) {
        if (credential.signed() != null) {
            // Each has a signature and a nonce of its own, so no answer holds for the next.
            return ask(credential);
        }
        String digest = digest(credential);
        return byDigest.get(
                digest,
                () -> verdicts.refusalOf(digest)
                        .map(refusal -> Uni.createFrom().<AuthApi.Pass>failure(refusal))
                        .orElseGet(() -> Uni.createFrom()
                                .voidItem()
                                .invoke(beforeAsking)
                                .chain(() -> trade(digest, credential))));
    }

    /** Whether there is a credential, of which {@code auth} has said nothing lately. */
    boolean isUnknown(AuthApi.Credential credential) {
        return credential.signed() != null
                || (!credential.equals(AuthApi.Credential.NONE) && !verdicts.knows(digest(credential)));
    }

    /** For a revocation that came through this gateway, which need not wait for Kafka. */
    public void forget(AuthApi.Pass revoked) {
        byDigest.evictIf(pass -> Objects.equals(pass.tokenId(), revoked.tokenId()));
    }

    @Incoming("tokens")
    void evictRevoked(ConsumerRecord<String, byte[]> record) {
        deadLetters
                .read(record, TokenEvent.Revoked.class, () -> byDigest.evictIf(any -> true))
                .ifPresent(revoked ->
                        byDigest.evictIf(pass -> revoked.covers(pass.tokenId(), pass.userId(), pass.clientId())));
    }

    void startExtending(@Observes StartupEvent started, Vertx vertx) {
        extendTimer = vertx.setPeriodic(
                EXTEND_INTERVAL.toMillis(),
                // After a failure, each pass is traded anew when it has expired.
                tick -> byDigest.refresh(EXTEND_AGE, this::extend).subscribe().with(done -> {}, failure -> {}));
    }

    void stopExtending(@Observes ShutdownEvent stopping, Vertx vertx) {
        vertx.cancelTimer(extendTimer);
    }

    /** Not those of a name and password, which only Keycloak can check again. */
    private Uni<Map<String, AuthApi.Pass>> extend(Map<String, AuthApi.Pass> expiring) {
        Map<String, String> digestsByToken = new HashMap<>();
        expiring.forEach((digest, pass) -> {
            if (pass.tokenId() != null && !digest.startsWith(BASIC)) {
                digestsByToken.put(pass.tokenId(), digest);
            }
        });
        if (digestsByToken.isEmpty()) {
            return Uni.createFrom().item(Map.of());
        }
        return auth.ask(AuthApi.EXTEND, new AuthApi.TokenIds(digestsByToken.keySet()))
                .map(extended -> Maps.uniqueIndex(
                        extended.passes(), pass -> requireNonNull(digestsByToken.get(pass.tokenId()))));
    }

    private Uni<AuthApi.Pass> trade(String digest, AuthApi.Credential credential) {
        return ask(credential)
                .invoke(() -> verdicts.accept(digest))
                .onFailure(ApiException.class)
                .invoke(refusal -> rememberIfBadToken(digest, refusal));
    }

    private Uni<AuthApi.Pass> ask(AuthApi.Credential credential) {
        return auth.ask(AuthApi.PASSES, credential)
                .onFailure(ApiException.withStatus(400))
                .transform(refusal -> Problem.INVALID_TOKEN.because("The access token is not valid."));
    }

    private void rememberIfBadToken(String digest, ApiException refusal) {
        if (refusal.problem().status() == 401) {
            verdicts.refuse(digest, refusal);
        }
    }

    /** The cache outlives a request, so it holds nothing that a client could sign in with. */
    private static String digest(AuthApi.Credential credential) {
        if (credential.login() != null) {
            return BASIC + digest(SALT + Json.text(credential.login()));
        }

        return credential.bearerToken() == null ? ANONYMOUS : digest(credential.bearerToken());
    }

    private static String digest(String secret) {
        return Hashing.sha256().hashString(secret, UTF_8).toString();
    }
}
