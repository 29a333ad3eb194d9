package io.parley.auth.keycloak;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** Calls Keycloak's admin API as this service's own client. */
@Singleton
final class AdminSession {
    /** Half of the shortest lifespan that Keycloak's console lets a token have. */
    private static final Duration TOKEN_REUSE = Duration.ofSeconds(30);

    private final KeycloakHttp http;
    private final Realm realm;
    private final SharedFetch<String> token;

    AdminSession(KeycloakHttp http, Realm realm) {
        this.http = http;
        this.realm = realm;
        this.token = new SharedFetch<>(() -> http.post(realm.tokenEndpoint(), realm.ownCredentials())
                .map(reply -> reply.ok().path("access_token").asText()));
    }

    Uni<KeycloakHttp.Reply> get(String path) {
        return call(HttpMethod.GET, path);
    }

    Uni<KeycloakHttp.Reply> call(HttpMethod method, String path) {
        return signedIn(bearer -> http.call(method, realm.admin(path), bearer));
    }

    Uni<KeycloakHttp.Reply> post(String path, Object body) {
        return signedIn(bearer -> http.postJson(realm.admin(path), bearer, body));
    }

    <T> Uni<List<T>> list(String path, Function<JsonNode, T> read) {
        return get(path).map(reply -> reply.ok().valueStream().map(read).toList());
    }

    private Uni<KeycloakHttp.Reply> signedIn(Function<String, Uni<KeycloakHttp.Reply>> call) {
        return token.noOlderThan(TOKEN_REUSE)
                .chain(call::apply)
                .chain(reply ->
                        reply.status() == 401 ? token.noOlderThan(Duration.ZERO).chain(call::apply) : Unis.just(reply));
    }
}
