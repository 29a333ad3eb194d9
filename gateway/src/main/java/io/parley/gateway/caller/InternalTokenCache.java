package io.parley.gateway.caller;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Ticker;
import com.google.common.collect.Maps;
import io.parley.api.json.Json;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.events.TokenEvent;
import io.parley.messaging.DeadLetters;
import io.parley.runtime.Digests;
import io.parley.runtime.RemoteCache;
import io.parley.runtime.Unis;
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

/**
 * Exchanges a client's credential for the internal JWT that services accept. Caches it for as long as {@code auth}
 * allows.
 */
@Singleton
public final class InternalTokenCache {
    private static final int MAX_CACHED = 50_000;
    private static final String ANONYMOUS = "";
    private static final String BASIC = "basic:";
    private static final String SALT = UUID.randomUUID().toString();

    /** Internal tokens in use are extended together before they expire, so that no request waits for {@code auth}. */
    private static final Duration EXTEND_AGE = Duration.ofSeconds(35);

    private static final Duration EXTEND_INTERVAL = Duration.ofSeconds(3);

    private final ServiceClient auth;
    private final DeadLetters deadLetters;
    private final RemoteCache<String, AuthApi.InternalToken> byDigest =
            new RemoteCache<>(MAX_CACHED, internalToken -> Duration.ofSeconds(internalToken.reusableSeconds()));
    private final KnownCredentials known = new KnownCredentials(Ticker.systemTicker());
    private long extendTimer = -1;

    InternalTokenCache(ServiceClients serviceClients, DeadLetters deadLetters) {
        this.auth = serviceClients.get(ServiceName.AUTH);
        this.deadLetters = deadLetters;
    }

    /** The callback runs on a cache miss, before {@code auth} is called. It may throw to reject the request. */
    Uni<AuthApi.InternalToken> exchange(AuthApi.Credential credential, Runnable beforeAuthCall) {
        if (credential.signed() != null) {
            // Each has a signature and a nonce of its own, so no answer holds for the next.
            return ask(credential);
        }
        String digest = digest(credential);
        return byDigest.get(
                digest,
                () -> known.rejectionOf(digest)
                        .map(rejection -> Uni.createFrom().<AuthApi.InternalToken>failure(rejection))
                        .orElseGet(() -> Unis.done()
                                .invoke(beforeAuthCall)
                                .chain(() -> exchangeAndRemember(digest, credential))));
    }

    /** Whether a credential is present, and {@code auth} has not accepted or rejected it recently. */
    boolean isUnknown(AuthApi.Credential credential) {
        return credential.signed() != null
                || (!credential.equals(AuthApi.Credential.NONE) && !known.knows(digest(credential)));
    }

    /** For a revocation that came through this gateway, which need not wait for Kafka. */
    public void forget(AuthApi.InternalToken revoked) {
        byDigest.evictIf(internalToken -> Objects.equals(internalToken.tokenId(), revoked.tokenId()));
    }

    @Incoming("tokens")
    void evictRevoked(ConsumerRecord<String, byte[]> record) {
        deadLetters
                .read(record, TokenEvent.Revoked.class, byDigest::evictAll)
                .ifPresent(revoked -> byDigest.evictIf(internalToken ->
                        revoked.covers(internalToken.tokenId(), internalToken.userId(), internalToken.clientId())));
    }

    void startExtending(@Observes StartupEvent started, Vertx vertx) {
        extendTimer = vertx.setPeriodic(
                EXTEND_INTERVAL.toMillis(),
                // After a failure, each credential is exchanged again when its internal token expires.
                tick -> byDigest.refresh(EXTEND_AGE, this::extend).subscribe().with(done -> {}, failure -> {}));
    }

    void stopExtending(@Observes ShutdownEvent stopping, Vertx vertx) {
        vertx.cancelTimer(extendTimer);
    }

    /** Not those of a name and password, which only Keycloak can check again. */
    private Uni<Map<String, AuthApi.InternalToken>> extend(Map<String, AuthApi.InternalToken> expiring) {
        Map<String, String> digestsByToken = new HashMap<>();
        expiring.forEach((digest, internalToken) -> {
            if (internalToken.tokenId() != null && !digest.startsWith(BASIC)) {
                digestsByToken.put(internalToken.tokenId(), digest);
            }
        });
        if (digestsByToken.isEmpty()) {
            return Uni.createFrom().item(Map.of());
        }
        return auth.call(AuthApi.EXTEND, new AuthApi.TokenIds(digestsByToken.keySet()))
                .map(extended -> Maps.uniqueIndex(
                        extended.passes(),
                        internalToken -> requireNonNull(digestsByToken.get(internalToken.tokenId()))));
    }

    private Uni<AuthApi.InternalToken> exchangeAndRemember(String digest, AuthApi.Credential credential) {
        return ask(credential)
                .invoke(() -> known.accept(digest))
                .onFailure(ApiException.class)
                .invoke(rejection -> rememberIfBadToken(digest, rejection));
    }

    private Uni<AuthApi.InternalToken> ask(AuthApi.Credential credential) {
        return auth.call(credential.endpoint(), credential)
                .onFailure(ApiException.withStatus(400))
                .transform(rejection -> ErrorCode.INVALID_TOKEN.exception("The access token is not valid."));
    }

    private void rememberIfBadToken(String digest, ApiException rejection) {
        if (rejection.code().status() == 401) {
            known.refuse(digest, rejection);
        }
    }

    /** The cache outlives a request, so it holds nothing that a client could sign in with. */
    private static String digest(AuthApi.Credential credential) {
        if (credential.login() != null) {
            return BASIC + Digests.sha256Hex(SALT + Json.text(credential.login()));
        }

        return credential.bearerToken() == null ? ANONYMOUS : Digests.sha256Hex(credential.bearerToken());
    }
}
