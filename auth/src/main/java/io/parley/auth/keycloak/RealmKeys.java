package io.parley.auth.keycloak;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.errors.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.lang.JoseException;

/** The keys that the realm signs with. Those last seen stay in use while Keycloak is down. */
@Singleton
final class RealmKeys {
    private static final Duration LIFETIME = Duration.ofMinutes(5);

    /** However many forged key ids arrive, Keycloak is asked no more often than this. */
    private static final Duration RETRY_UNKNOWN = Duration.ofSeconds(1);

    private final SharedFetch<List<JsonWebKey>> published;
    private volatile List<JsonWebKey> lastSeen = List.of();

    RealmKeys(KeycloakHttp http, Realm realm) {
        published = new SharedFetch<>(() ->
                http.get(realm.keysEndpoint()).map(reply -> parse(reply.ok())).invoke(keys -> lastSeen = keys));
    }

    /** The realm's keys, fetched anew if this one is not among them. */
    Uni<List<JsonWebKey>> toVerify(String keyId) {
        List<JsonWebKey> known = lastSeen;
        return known.stream().anyMatch(key -> keyId.equals(key.getKeyId()))
                ? published.noOlderThan(LIFETIME).onFailure().recoverWithItem(known)
                : published.noOlderThan(RETRY_UNKNOWN);
    }

    private static List<JsonWebKey> parse(JsonNode keySet) {
        try {
            return new JsonWebKeySet(keySet.toString()).getJsonWebKeys();
        } catch (JoseException e) {
            throw Problem.UNAVAILABLE.because("Keycloak's keys cannot be read.", e);
        }
    }
}
