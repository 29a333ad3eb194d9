package io.parley.http.identity;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.access.Source;
import io.parley.errors.ErrorCode;
import io.smallrye.jwt.auth.principal.DefaultJWTTokenParser;
import io.smallrye.jwt.auth.principal.JWTAuthContextInfo;
import io.smallrye.jwt.auth.principal.ParseException;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.MalformedClaimException;
import org.jose4j.jwt.consumer.InvalidJwtException;

/** Checks an internal token's signature once, and remembers its caller until it expires. */
@Singleton
final class InternalTokenVerifier {
    private static final int MAX_REMEMBERED = 20_000;

    private record Verified(Caller caller, Instant expiresAt) {}

    private final DefaultJWTTokenParser parser = new DefaultJWTTokenParser();
    private final List<JWTAuthContextInfo> trusted = new ArrayList<>();
    private final Cache<String, Verified> verified = Caffeine.newBuilder()
            .maximumSize(MAX_REMEMBERED)
            .expireAfter(Expiry.<String, Verified>creating(
                    (jwt, internalToken) -> Duration.between(Instant.now(), internalToken.expiresAt())))
            .executor(Runnable::run)
            .build();

    /** Takes several keys while the one that signs is being changed. */
    InternalTokenVerifier(@ConfigProperty(name = "parley.jwt.public-key") List<String> publicKeys)
            throws GeneralSecurityException {
        for (String publicKey : publicKeys) {
            var trust = new JWTAuthContextInfo(RsaKeys.publicKey(publicKey.strip()), InternalTokenClaims.ISSUER);
            trust.setExpectedAudience(Set.of(InternalTokenClaims.AUDIENCE));
            trust.setClockSkew(5);
            trusted.add(trust);
        }
    }

    Caller callerOf(String jwt) {
        return verified.get(jwt, this::verify).caller();
    }

    void remember(String jwt, Caller caller, Instant expiresAt) {
        verified.put(jwt, new Verified(caller, expiresAt));
    }

    void forget(String jwt) {
        verified.invalidate(jwt);
    }

    private Verified verify(String jwt) {
        return trusted.stream()
                .flatMap(trust -> verify(jwt, trust).stream())
                .findFirst()
                .orElseThrow(() -> ErrorCode.INVALID_TOKEN.exception(
                        "The token was not signed by Parley. Call through the gateway."));
    }

    private Optional<Verified> verify(String jwt, JWTAuthContextInfo trust) {
        try {
            JwtClaims claims = parser.parse(jwt, trust).getJwtClaims();
            return Optional.of(new Verified(
                    callerIn(claims),
                    Instant.ofEpochSecond(claims.getExpirationTime().getValue())));
        } catch (ParseException | MalformedClaimException e) {
            if (e.getCause() instanceof InvalidJwtException invalid && invalid.hasExpired()) {
                throw ErrorCode.TOKEN_EXPIRED.exception("The token has expired.");
            }
            return Optional.empty();
        }
    }

    private static Caller callerIn(JwtClaims claims) throws MalformedClaimException {
        String tokenId = claims.getStringClaimValue(InternalTokenClaims.TOKEN_ID);
        if (tokenId == null) {
            return new Caller.Anonymous();
        }
        Source source = new Source(
                claims.getStringClaimValue(InternalTokenClaims.CLIENT_ID),
                claims.getStringClaimValue(InternalTokenClaims.CLIENT_NAME),
                claims.getStringClaimValue(InternalTokenClaims.CLIENT_LINK));
        String userId = claims.getStringClaimValue(InternalTokenClaims.USER_ID);
        return userId == null
                ? new Caller.App(tokenId, source)
                : new Caller.User(
                        tokenId,
                        source,
                        Long.parseLong(userId),
                        Scope.parse(claims.getStringClaimValue(InternalTokenClaims.SCOPE)));
    }
}
