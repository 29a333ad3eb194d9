package io.parley.testing.service;

import io.parley.http.identity.InternalTokenClaims;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;

/** Signs internal tokens as {@code auth} does, so that the service's own authentication runs. */
final class TokenSigner {
    private static final int LIFETIME_MINUTES = 60;
    private static final KeyPair KEYS = newKeys();

    private TokenSigner() {}

    static String publicKey() {
        return Base64.getEncoder().encodeToString(KEYS.getPublic().getEncoded());
    }

    static String anonymous() {
        return sign(new JwtClaims());
    }

    /** The token's id is its app's, which spares the stand-in for {@code auth} a table of tokens. */
    static String ofApp(String clientId) {
        return sign(claimsOf(clientId, clientId));
    }

    static String ofUser(String clientId, long userId, List<String> scopes) {
        JwtClaims claims = claimsOf(UUID.randomUUID().toString(), clientId);
        claims.setStringClaim(InternalTokenClaims.USER_ID, Long.toString(userId));
        claims.setStringClaim(InternalTokenClaims.SCOPE, String.join(" ", scopes));
        return sign(claims);
    }

    private static JwtClaims claimsOf(String tokenId, String clientId) {
        JwtClaims claims = new JwtClaims();
        claims.setStringClaim(InternalTokenClaims.TOKEN_ID, tokenId);
        claims.setStringClaim(InternalTokenClaims.CLIENT_ID, clientId);
        claims.setStringClaim(InternalTokenClaims.CLIENT_NAME, clientId);
        claims.setStringClaim(InternalTokenClaims.CLIENT_LINK, "https://example.com");
        return claims;
    }

    private static String sign(JwtClaims claims) {
        claims.setIssuer(InternalTokenClaims.ISSUER);
        claims.setAudience(InternalTokenClaims.AUDIENCE);
        claims.setSubject("test");
        claims.setIssuedAtToNow();
        claims.setExpirationTimeMinutesInTheFuture(LIFETIME_MINUTES);
        JsonWebSignature token = new JsonWebSignature();
        token.setAlgorithmHeaderValue(AlgorithmIdentifiers.RSA_USING_SHA256);
        token.setKey(KEYS.getPrivate());
        token.setPayload(claims.toJson());
        try {
            return token.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    private static KeyPair newKeys() {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(2_048);
            return generator.generateKeyPair();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
