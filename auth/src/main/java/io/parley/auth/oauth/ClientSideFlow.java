package io.parley.auth.oauth;

import static java.util.Objects.requireNonNull;

import io.parley.api.request.DisplayOptions;
import io.parley.api.request.Query;
import io.parley.auth.AuthSettings;
import io.parley.auth.keycloak.KeycloakClient;
import io.parley.auth.keycloak.KeycloakClients;
import io.parley.auth.keycloak.OAuthRejection;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * App.net's {@code response_type=token}. Keycloak's own implicit flow ends with a JWT that lives for minutes. So for an
 * app that allows it, this service runs the code flow in the app's stead and hands over an API token.
 */
@Singleton
final class ClientSideFlow {
    private final KeycloakClients clients;
    private final SignInStateSigner stateSigner;
    private final SignIn signIn;
    private final String callback;

    ClientSideFlow(KeycloakClients clients, SignInStateSigner stateSigner, SignIn signIn, AuthSettings settings) {
        this.clients = clients;
        this.stateSigner = stateSigner;
        this.signIn = signIn;
        this.callback = settings.publicUrl() + "/oauth/callback";
    }

    /** Gives the parameters for Keycloak's sign-in page: those that were asked for, if the app allows no detour. */
    Uni<Map<String, String>> begin(Map<String, String> asked) {
        return clients.find(requireNonNull(asked.get("client_id")))
                .map(found -> found.flatMap(client -> pending(client, asked))
                        .map(pending -> throughCallback(asked, pending))
                        .orElse(asked));
    }

    /** Gives the app's own redirect URI, with the token or the error in its fragment. */
    Uni<String> finish(Query query, DisplayOptions display) {
        PendingSignIn pending = stateSigner.open(query.text("state").orElse(""), Instant.now());
        return Uni.createFrom()
                .deferred(() -> signIn.with(exchange(pending, query), display))
                .map(granted -> Map.of(
                        "access_token", granted.accessToken(),
                        "token_type", granted.tokenType(),
                        "scope", granted.scope()))
                .onFailure()
                .recoverWithItem(failure -> fragmentOf(OAuthError.of(failure)))
                .map(pending::ending);
    }

    /** Keycloak will see only the callback, so the app's redirect URI has to be checked here. */
    private Optional<PendingSignIn> pending(KeycloakClient client, Map<String, String> asked) {
        return Optional.ofNullable(asked.get("redirect_uri"))
                .filter(uri -> client.isPublic() && client.redirectUris().contains(callback))
                .filter(uri -> RedirectUris.allow(client.redirectUris(), uri))
                .map(uri -> PendingSignIn.begin(client.clientId(), uri, asked.get("state")));
    }

    private Map<String, String> throughCallback(Map<String, String> asked, PendingSignIn pending) {
        Map<String, String> parameters = new LinkedHashMap<>(asked);
        parameters.put("response_type", "code");
        parameters.put("redirect_uri", callback);
        parameters.put("state", stateSigner.stateSigner(pending));
        parameters.put("code_challenge", stateSigner.challenge(pending));
        parameters.put("code_challenge_method", "S256");
        return parameters;
    }

    private Map<String, String> exchange(PendingSignIn pending, Query query) {
        query.text("error").ifPresent(error -> {
            throw new OAuthRejection(error, query.text("error_description").orElse("The app was not authorized."));
        });
        return new Form()
                .require("grant_type", "authorization_code")
                .require("code", query.text("code").orElse(null))
                .require("client_id", pending.clientId())
                .require("redirect_uri", callback)
                .require("code_verifier", stateSigner.verifier(pending))
                .fields();
    }

    private static Map<String, String> fragmentOf(OAuthError error) {
        return Map.of("error", error.error(), "error_description", error.errorDescription());
    }
}
