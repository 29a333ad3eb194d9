package io.parley.auth.oauth;

import io.parley.access.Scope;
import io.parley.api.request.DisplayOptions;
import io.parley.auth.keycloak.KeycloakTokens;
import io.parley.auth.mirror.Approvals;
import io.parley.auth.token.TokenView;
import io.parley.auth.token.TokenViews;
import io.parley.auth.token.Tokens;
import io.parley.views.UserView;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets Keycloak judge a grant, and answers with an API token that outlives Keycloak's session. */
@Singleton
final class SignIn {
    /** The name and id are absent for an app token. The ID token is Keycloak's, and names its session at sign-out. */
    public record Granted(
            String accessToken,
            String tokenType,
            String scope,
            TokenView token,
            @Nullable String username,
            @Nullable Long userId,
            @Nullable String idToken) {

        static Granted of(String secret, TokenView token, @Nullable String idToken) {
            UserView user = token.user();
            return new Granted(
                    secret,
                    "bearer",
                    Scope.join(" ", token.scopes()),
                    token,
                    user == null ? null : user.username(),
                    user == null ? null : user.id(),
                    idToken);
        }

        @Override
        public String toString() {
            return "Granted[" + token.clientId() + "]";
        }
    }

    private final KeycloakTokens keycloak;
    private final Approvals approvals;
    private final Tokens tokens;
    private final TokenViews views;

    SignIn(KeycloakTokens keycloak, Approvals approvals, Tokens tokens, TokenViews views) {
        this.keycloak = keycloak;
        this.approvals = approvals;
        this.tokens = tokens;
        this.views = views;
    }

    Uni<Granted> with(Map<String, String> form, DisplayOptions display) {
        Instant askedAt = Instant.now();
        return keycloak.request(form).chain(response -> grant(response, askedAt, display));
    }

    private Uni<Granted> grant(KeycloakTokens.Response response, Instant askedAt, DisplayOptions display) {
        return approvals
                .confirm(response.accessToken(), askedAt)
                .chain(tokens::issue)
                .chain(issued -> views.of(issued.caller(), display)
                        .map(token -> Granted.of(issued.secret(), token, response.idToken())));
    }
}
