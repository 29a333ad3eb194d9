package io.parley.auth.oauth;

import static java.util.Objects.requireNonNull;

import io.parley.auth.keycloak.OAuthRejection;
import io.parley.auth.keycloak.Realm;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /oauth/access_token}. */
public record TokenRequest(
        @Nullable String grantType,
        @Nullable String clientId,
        @Nullable String clientSecret,
        @Nullable String passwordGrantSecret,
        @Nullable String username,
        @Nullable String password,
        @Nullable String scope,
        @Nullable String code,
        @Nullable String redirectUri,
        @Nullable String codeVerifier) {

    /** The same request as Keycloak takes it. */
    Map<String, String> toForm() {
        Form form = new Form().require("grant_type", grantType).require("client_id", clientId);
        if (Realm.OWN_CLIENT_ID.equals(clientId)) {
            throw new OAuthRejection("unauthorized_client", "The client " + clientId + " is not an app.");
        }
        form.offer("client_secret", clientSecret);
        switch (requireNonNull(grantType)) {
            case "password" ->
                form.require("username", username)
                        .require("password", password)
                        .offer("client_secret", passwordGrantSecret)
                        .offerScope(scope);
            case "authorization_code" ->
                form.require("code", code).offer("redirect_uri", redirectUri).offer("code_verifier", codeVerifier);
            case "client_credentials" -> {}
            default ->
                throw new OAuthRejection(
                        "unsupported_grant_type",
                        "'grant_type' must be password, authorization_code or client_credentials.");
        }
        return form.fields();
    }

    @Override
    public String toString() {
        return "TokenRequest[" + grantType + "]";
    }
}
