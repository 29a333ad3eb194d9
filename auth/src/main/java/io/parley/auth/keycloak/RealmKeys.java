package io.parley.auth.keycloak;

import io.parley.auth.keycloak.KeySetStore.KeySet;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jose4j.jwk.JsonWebKey;

/** The keys that the realm signs with. They are stored, so that a JWT needs no Keycloak on any replica. */
@Singleton
public final class RealmKeys {
    /** However many forged key ids arrive, Keycloak is asked no more often than this. */
    private static final Duration RETRY_UNKNOWN = Duration.ofMillis(250);

    private final KeycloakHttp http;
    private final Realm realm;
    private final KeySetStore store;
    private final SharedFetch<KeySet> published = new SharedFetch<>(this::fetch);
    private volatile KeySet newest = KeySet.NONE;

    RealmKeys(KeycloakHttp http, Realm realm, KeySetStore store) {
        this.http = http;
        this.realm = realm;
        this.store = store;
    }

    /** Learns of new and retired keys. Fails with a 503 unless Keycloak answers now. */
    public Uni<Void> refresh() {
        return published.noOlderThan(Duration.ZERO).replaceWithVoid();
    }

    /** For when Keycloak does not answer: another replica may have seen a key retired. */
    public Uni<Void> reload() {
        return stored().replaceWithVoid();
    }

    /** The realm's keys, from the nearest place that has this one among them. */
    Uni<List<JsonWebKey>> toVerify(String keyId) {
        KeySet known = newest;
        return (known.has(keyId)
                        ? Unis.just(known)
                        : stored().chain(keys -> keys.has(keyId) ? Unis.just(keys) : fresh()))
                .map(KeySet::keys);
    }

    private Uni<KeySet> stored() {
        return store.load().map(this::adopt).emitOn(Unis.currentContext());
    }

    /** Waits out the last answer, which may be from just before the key was made. */
    private Uni<KeySet> fresh() {
        return Unis.after(RETRY_UNKNOWN).chain(() -> published.noOlderThan(RETRY_UNKNOWN));
    }

    private Uni<KeySet> fetch() {
        Instant askedAt = Instant.now();
        return http.get(realm.keysEndpoint())
                .map(reply -> KeySet.parse(reply.ok().toString(), askedAt))
                .call(keys -> keys.json().equals(newest.json()) ? Unis.done() : store.save(keys))
                .map(this::adopt);
    }

    private synchronized KeySet adopt(KeySet keys) {
        newest = newest.orNewer(keys);
        return newest;
    }
}
