package io.parley.auth.oauth;

import io.parley.auth.Urls;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A client-side sign-in that is under way: where to take the user once Keycloak sends them back.
 *
 * @param state the app's own
 * @param nonce makes each sign-in's PKCE verifier its own
 */
record PendingSignIn(
        String clientId, String redirectUri, @Nullable String state, String nonce, Instant startedAt) {
    static PendingSignIn begin(String clientId, String redirectUri, @Nullable String state) {
        return new PendingSignIn(clientId, redirectUri, state, UUID.randomUUID().toString(), Instant.now());
    }

    String ending(Map<String, String> outcome) {
        Map<String, String> fragment = new TreeMap<>(outcome);
        if (state != null) {
            fragment.put("state", state);
        }
        return redirectUri + "#" + Urls.encode(fragment);
    }
}
