package io.parley.auth.oauth1;

import io.parley.auth.keycloak.KeycloakClients;
import io.parley.auth.keycloak.Realm;
import io.parley.auth.mirror.AppMirror;
import io.parley.errors.ApiException;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;

/** An OAuth 1.0a consumer is an app with a secret. Its key is its client id. */
@Singleton
final class Consumers {
    record Consumer(AppMirror.Registered registered, String secret) {
        String key() {
            return registered.app().clientId();
        }

        /** A request to Keycloak's token endpoint, in this app's name. */
        Map<String, String> grant(String type, Map<String, String> fields) {
            Map<String, String> form = new HashMap<>(fields);
            form.putAll(Map.of("grant_type", type, "client_id", key(), "client_secret", secret));
            return form;
        }

        @Override
        public String toString() {
            return "Consumer[" + key() + "]";
        }
    }

    private final AppMirror apps;
    private final KeycloakClients clients;
    private final OAuth1Store store;

    Consumers(AppMirror apps, KeycloakClients clients, OAuth1Store store) {
        this.apps = apps;
        this.clients = clients;
        this.store = store;
    }

    /** Asks Keycloak. */
    Uni<Consumer> withKey(String key) {
        return apps.refresh(key)
                .map(found -> found.filter(
                                app -> app.client().enabled() && !app.client().isPublic() && !Realm.isOwnClient(key))
                        .orElseThrow(Consumers::unknown))
                .chain(app -> clients.secretOf(app.client())
                        .map(secret -> new Consumer(app, secret.orElseThrow(Consumers::unknown))));
    }

    /** The consumer who made the signature, which cannot be used again. */
    Uni<Consumer> verify(Signature signature, String tokenSecret) {
        return withKey(signature.consumerKey())
                .invoke(consumer -> {
                    if (!signature.isMadeWith(consumer.secret(), tokenSecret)) {
                        throw Signature.wrong();
                    }
                })
                .call(() -> store.spendNonce(signature));
    }

    private static ApiException unknown() {
        return Signature.rejection("'oauth_consumer_key' names no app that has a secret.");
    }
}
