package io.parley.http.identity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.access.Caller;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;
import org.junit.jupiter.api.Test;

/** The settings before, during and after a change of key. */
class RotationTest {
    @Test
    void anInternalTokenIsTakenWhileItsKeyIsListed() throws GeneralSecurityException, JoseException {
        KeyPair old = KeyPairGenerator.getInstance("RSA").generateKeyPair();
        KeyPair next = KeyPairGenerator.getInstance("RSA").generateKeyPair();
        InternalTokenVerifier during = verifierOf(old, next);

        assertRefused(verifierOf(old), internalToken(next, 1), ErrorCode.INVALID_TOKEN);
        assertThat(during.callerOf(internalToken(old, 1))).isEqualTo(new Caller.Anonymous());
        assertThat(during.callerOf(internalToken(next, 1))).isEqualTo(new Caller.Anonymous());
        assertRefused(during, internalToken(next, -1), ErrorCode.TOKEN_EXPIRED);
        assertRefused(verifierOf(next), internalToken(old, 1), ErrorCode.INVALID_TOKEN);
    }

    @Test
    void aSecondServiceKeyIsAcceptedOnlyWhileItIsSet() {
        ServiceKeys during = new ServiceKeys("next", Optional.of("old"));

        assertThat(List.of("next", "old")).allMatch(during::accept);
        assertThat(Arrays.asList("", "nextold", "next,old", null)).noneMatch(during::accept);
        assertThat(new ServiceKeys("next", Optional.empty()).accept("old")).isFalse();
    }

    private static void assertRefused(InternalTokenVerifier verifier, String internalToken, ErrorCode problem) {
        assertThatThrownBy(() -> verifier.callerOf(internalToken))
                .isInstanceOfSatisfying(
                        ApiException.class,
                        rejection -> assertThat(rejection.code()).isEqualTo(problem));
    }

    private static InternalTokenVerifier verifierOf(KeyPair... keys) throws GeneralSecurityException {
        return new InternalTokenVerifier(Arrays.stream(keys)
                .map(key -> Base64.getEncoder().encodeToString(key.getPublic().getEncoded()))
                .toList());
    }

    private static String internalToken(KeyPair key, int minutesLeft) throws JoseException {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer(InternalTokenClaims.ISSUER);
        claims.setAudience(InternalTokenClaims.AUDIENCE);
        claims.setSubject("anonymous");
        claims.setClaim("iat", Instant.now().minusSeconds(120).getEpochSecond());
        claims.setExpirationTimeMinutesInTheFuture(minutesLeft);
        JsonWebSignature signature = new JsonWebSignature();
        signature.setPayload(claims.toJson());
        signature.setAlgorithmHeaderValue("RS256");
        signature.setKey(key.getPrivate());
        return signature.getCompactSerialization();
    }
}
