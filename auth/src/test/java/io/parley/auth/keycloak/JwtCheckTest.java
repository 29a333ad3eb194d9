package io.parley.auth.keycloak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.access.Scope;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import java.security.Key;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.keys.HmacKey;
import org.jose4j.lang.JoseException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JwtCheckTest {
    private static final String ISSUER = "https://id.test/realms/parley";
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");

    private static RsaJsonWebKey realmKey;

    @BeforeAll
    static void makeKey() throws JoseException {
        realmKey = RsaJwkGenerator.generateJwk(2048);
        realmKey.setKeyId("realm");
    }

    @Test
    void readsAnAccessToken() throws JoseException {
        String jwt = signed(claims());

        assertThat(JwtCheck.keyId(jwt)).isEqualTo("realm");
        assertThat(verify(jwt))
                .isEqualTo(new KeycloakJwt(
                        "id", "alice", "app", List.of(), Set.of(Scope.MESSAGES), NOW, NOW.plusSeconds(60)));
    }

    @ParameterizedTest
    @CsvSource({"typ, ID", "typ, Refresh", "iss, https://id.test/realms/master", "azp, parley-auth", "cnf, bound"})
    void refusesAnotherKindOfToken(String claim, String value) throws JoseException {
        JwtClaims claims = claims();
        claims.setClaim(claim, value);

        assertRefused(signed(claims), ErrorCode.INVALID_TOKEN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"typ", "iss", "azp", "sub", "jti", "iat", "exp"})
    void needsEachClaim(String claim) throws JoseException {
        JwtClaims claims = claims();
        claims.unsetClaim(claim);

        assertRefused(signed(claims), ErrorCode.INVALID_TOKEN);
    }

    @Test
    void saysWhenATokenHasExpired() throws JoseException {
        JwtClaims claims = claims();
        claims.setClaim("iat", NOW.getEpochSecond() - 60);
        claims.setClaim("exp", NOW.getEpochSecond());

        assertRefused(signed(claims), ErrorCode.TOKEN_EXPIRED);
    }

    @Test
    void refusesAnyOtherSignature() throws JoseException {
        Key stranger = RsaJwkGenerator.generateJwk(2048).getPrivateKey();
        Key publicKeyAsSecret = new HmacKey(realmKey.getPublicKey().getEncoded());

        assertRefused(signed(claims(), "RS256", stranger), ErrorCode.INVALID_TOKEN);
        assertRefused(signed(claims(), "HS256", publicKeyAsSecret), ErrorCode.INVALID_TOKEN);
    }

    @Test
    void aNamedAudienceIsRequiredAndReplacesTheDefaults() {
        assertThat(List.<List<String>>of(List.of(), List.of("account"), List.of("billing", "parley")))
                .allMatch(Audiences.DEFAULT::admit)
                .noneMatch(Audiences.only("chat")::admit);
        assertThat(Audiences.DEFAULT.admit(List.of("billing"))).isFalse();
        assertThat(Audiences.only("chat").admit(List.of("account", "chat"))).isTrue();
    }

    @Property(seed = "5")
    void findsNoKeyIdInNoise(@ForAll byte[] header, @ForAll String rest) {
        String noise = Base64.getUrlEncoder().withoutPadding().encodeToString(header) + ".e30.x";

        assertThatThrownBy(() -> JwtCheck.keyId(noise)).isInstanceOf(ApiException.class);
        assertThatThrownBy(() -> JwtCheck.keyId(rest)).isInstanceOf(ApiException.class);
    }

    private static void assertRefused(String jwt, ErrorCode problem) {
        assertThatThrownBy(() -> verify(jwt))
                .isInstanceOfSatisfying(
                        ApiException.class,
                        rejection -> assertThat(rejection.code()).isEqualTo(problem));
    }

    private static KeycloakJwt verify(String jwt) {
        return JwtCheck.verify(jwt, List.of(realmKey), List.of(ISSUER), NOW);
    }

    private static JwtClaims claims() {
        JwtClaims claims = new JwtClaims();
        Map.of("jti", "id", "iss", ISSUER, "sub", "alice", "azp", "app", "typ", "Bearer", "scope", "openid messages")
                .forEach(claims::setClaim);
        claims.setClaim("iat", NOW.getEpochSecond());
        claims.setClaim("exp", NOW.getEpochSecond() + 60);
        return claims;
    }

    private static String signed(JwtClaims claims) throws JoseException {
        return signed(claims, "RS256", realmKey.getPrivateKey());
    }

    private static String signed(JwtClaims claims, String algorithm, Key key) throws JoseException {
        JsonWebSignature signature = new JsonWebSignature();
        signature.setPayload(claims.toJson());
        signature.setAlgorithmHeaderValue(algorithm);
        signature.setKeyIdHeaderValue(realmKey.getKeyId());
        signature.setKey(key);
        return signature.getCompactSerialization();
    }
}
