package io.parley.auth.keycloak;

import io.parley.errors.ErrorCode;
import io.parley.persistence.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.lang.JoseException;

/** The realm's public keys as any replica last saw them. */
@Singleton
final class KeySetStore {
    /** The time is from before Keycloak was asked, so that a slow answer never overwrites a newer one. */
    record KeySet(List<JsonWebKey> keys, String json, Instant askedAt) {
        static final KeySet NONE = new KeySet(List.of(), "", Instant.EPOCH);

        static KeySet parse(String json, Instant askedAt) {
            try {
                return new KeySet(new JsonWebKeySet(json).getJsonWebKeys(), json, askedAt);
            } catch (JoseException e) {
                throw ErrorCode.UNAVAILABLE.exception("Keycloak's keys cannot be read.", e);
            }
        }

        boolean has(String keyId) {
            return keys.stream().anyMatch(key -> keyId.equals(key.getKeyId()));
        }

        KeySet orNewer(KeySet other) {
            return other.askedAt.isAfter(askedAt) ? other : this;
        }
    }

    private static final String SAVE = """
            insert into realm_keys (key_set, asked_at) values ($1, $2)
            on conflict (only_row) do update set key_set = $1, asked_at = $2 where realm_keys.asked_at < $2""";

    private final Pool pool;

    KeySetStore(Pool pool) {
        this.pool = pool;
    }

    Uni<KeySet> load() {
        return Sql.list(
                        pool,
                        "select key_set, asked_at from realm_keys",
                        row -> KeySet.parse(row.getString("key_set"), Sql.timeIn(row, "asked_at")))
                .map(found -> found.stream().findFirst().orElse(KeySet.NONE));
    }

    Uni<Void> save(KeySet keys) {
        return Sql.update(pool, SAVE, keys.json(), keys.askedAt().atOffset(ZoneOffset.UTC));
    }
}
