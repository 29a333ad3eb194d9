package io.parley.auth.internaltoken;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.access.Source;
import io.parley.clients.api.AuthApi;
import io.parley.http.identity.InternalTokenClaims;
import io.parley.http.identity.RsaKeys;
import io.quarkus.runtime.Startup;
import io.smallrye.jwt.build.Jwt;
import io.smallrye.jwt.build.JwtClaimsBuilder;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Signs the short-lived JWTs that services accept. */
@Singleton
@Startup
final class InternalTokenSigner {
    private static final Duration LIFETIME = Duration.ofMinutes(15);

    /** Short enough that a cut-off takes hold within a minute even while Kafka cannot carry it to the gateway. */
    private static final Duration REUSE = Duration.ofSeconds(45);

    /**
     * Signing costs far more than checking the token, so a caller gets the same JWT for a while. What is left of its life
     * covers the three minutes for which a stream may use it.
     */
    private static final Duration LONGEST_SIGNATURE_REUSE = Duration.ofMinutes(10);

    private static final int MAX_SIGNED = 20_000;

    private final PrivateKey key;
    private final Cache<Caller.Identified, String> signed = Caffeine.newBuilder()
            .maximumSize(MAX_SIGNED)
            .expireAfter(Expiry.<Caller.Identified, String>creating((caller, jwt) -> signatureReuse()))
            .executor(Runnable::run)
            .build();

    InternalTokenSigner(@ConfigProperty(name = "parley.jwt.private-key") String privateKey)
            throws GeneralSecurityException {
        key = RsaKeys.privateKey(privateKey);
    }

    AuthApi.InternalToken anonymous() {
        return new AuthApi.InternalToken(
                claims("anonymous").sign(key), (int) REUSE.toSeconds(), null, null, null, Set.of());
    }

    AuthApi.InternalToken sign(Caller.Identified caller) {
        return sign(caller, REUSE);
    }

    /** For a credential that expires. */
    AuthApi.InternalToken sign(Caller.Identified caller, Duration remaining) {
        return tokenWith(signed.get(caller, this::jwtOf), caller, remaining);
    }

    /** Empty if it would take a new signature. */
    Optional<AuthApi.InternalToken> alreadySigned(Caller.Identified caller) {
        return Optional.ofNullable(signed.getIfPresent(caller)).map(jwt -> tokenWith(jwt, caller, REUSE));
    }

    /** At random, or a crowd that came together would need its signatures together again. */
    private static Duration signatureReuse() {
        long longest = LONGEST_SIGNATURE_REUSE.toSeconds();
        return Duration.ofSeconds(ThreadLocalRandom.current().nextLong(longest / 2, longest));
    }

    private static AuthApi.InternalToken tokenWith(String jwt, Caller.Identified caller, Duration remaining) {
        int reusableSeconds = (int) Math.max(0, Math.min(remaining.toSeconds(), REUSE.toSeconds()));
        return new AuthApi.InternalToken(
                jwt,
                reusableSeconds,
                caller.tokenId(),
                caller.source().clientId(),
                caller.userId().orElse(null),
                caller instanceof Caller.User user ? user.scopes() : Set.of());
    }

    private String jwtOf(Caller.Identified caller) {
        Source app = caller.source();
        JwtClaimsBuilder claims = claims(caller.tokenId())
                .claim(InternalTokenClaims.TOKEN_ID, caller.tokenId())
                .claim(InternalTokenClaims.CLIENT_ID, app.clientId())
                .claim(InternalTokenClaims.CLIENT_NAME, app.name())
                .claim(InternalTokenClaims.CLIENT_LINK, app.link());
        if (caller instanceof Caller.User user) {
            claims.claim(InternalTokenClaims.USER_ID, Long.toString(user.id()))
                    .claim(InternalTokenClaims.SCOPE, Scope.join(" ", user.scopes()));
        }
        return claims.sign(key);
    }

    /** SmallRye accepts no JWT without a subject. */
    private static JwtClaimsBuilder claims(String subject) {
        return Jwt.issuer(InternalTokenClaims.ISSUER)
                .audience(InternalTokenClaims.AUDIENCE)
                .subject(subject)
                .expiresIn(LIFETIME);
    }
}
