package io.parley.auth.keycloak;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.access.Scope;
import io.parley.api.json.Json;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import java.io.IOException;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.MalformedClaimException;
import org.jose4j.jwt.NumericDate;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.keys.resolvers.JwksVerificationKeyResolver;
import org.jspecify.annotations.Nullable;

/** The rules that make a JWT an access token of the realm. */
final class JwtCheck {
    private static final Pattern COMPACT = Pattern.compile("([\\w-]++)\\.[\\w-]++\\.[\\w-]++");
    private static final String[] ALGORITHMS = {
        "RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512", "EdDSA"
    };

    private JwtCheck() {}

    /** Reads the header, which is not to be trusted yet. */
    static String keyId(String jwt) {
        Matcher parts = COMPACT.matcher(jwt);
        if (!parts.matches()) {
            throw invalid();
        }
        try {
            JsonNode header = Json.MAPPER.readTree(Base64.getUrlDecoder().decode(parts.group(1)));
            return present(header.path("kid").textValue());
        } catch (IOException | IllegalArgumentException e) {
            throw invalid();
        }
    }

    static KeycloakJwt verify(String jwt, List<JsonWebKey> keys, List<String> issuers, Instant now) {
        try {
            JwtClaims claims = new JwtConsumerBuilder()
                    .setVerificationKeyResolver(new JwksVerificationKeyResolver(keys))
                    .setJwsAlgorithmConstraints(AlgorithmConstraints.ConstraintType.PERMIT, ALGORITHMS)
                    .setExpectedIssuers(true, issuers.toArray(String[]::new))
                    .setSkipDefaultAudienceValidation()
                    .setEvaluationTime(NumericDate.fromMilliseconds(now.toEpochMilli()))
                    .setRequireExpirationTime()
                    .setRequireIssuedAt()
                    .build()
                    .processToClaims(jwt);
            return accessToken(claims);
        } catch (InvalidJwtException e) {
            throw e.hasExpired() ? ErrorCode.TOKEN_EXPIRED.exception("The access token has expired.") : invalid();
        } catch (MalformedClaimException e) {
            throw invalid();
        }
    }

    private static KeycloakJwt accessToken(JwtClaims claims) throws MalformedClaimException {
        // An ID token has the same signature. A token bound to its holder's key has a proof that nothing here checks.
        if (!"Bearer".equals(claims.getStringClaimValue("typ")) || claims.hasClaim("cnf")) {
            throw ErrorCode.INVALID_TOKEN.exception("The token is not a bearer access token.");
        }
        String clientId = present(claims.getStringClaimValue("azp"));
        if (clientId.equals(Realm.OWN_CLIENT_ID)) {
            throw ErrorCode.INVALID_TOKEN.exception("The client " + clientId + " is not an app.");
        }
        return new KeycloakJwt(
                present(claims.getJwtId()),
                present(claims.getSubject()),
                clientId,
                List.copyOf(claims.getAudience()),
                Scope.parse(requireNonNullElse(claims.getStringClaimValue("scope"), "")),
                Instant.ofEpochSecond(claims.getIssuedAt().getValue()),
                Instant.ofEpochSecond(claims.getExpirationTime().getValue()));
    }

    private static String present(@Nullable String value) {
        if (value == null) {
            throw invalid();
        }
        return value;
    }

    private static ApiException invalid() {
        return ErrorCode.INVALID_TOKEN.exception("The access token is not valid.");
    }
}
