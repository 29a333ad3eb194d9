package io.parley.auth.keycloak;

import io.parley.errors.ErrorCode;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Asks Keycloak for access tokens, and verifies them. */
@Singleton
public final class KeycloakTokens {
    /** There is an ID token only for the scope {@code openid}. */
    public record Response(
            KeycloakJwt accessToken, @Nullable String idToken) {
        @Override
        public String toString() {
            return "Response[" + accessToken + "]";
        }
    }

    private final KeycloakHttp http;
    private final Realm realm;
    private final RealmKeys keys;

    KeycloakTokens(KeycloakHttp http, Realm realm, RealmKeys keys) {
        this.http = http;
        this.realm = realm;
        this.keys = keys;
    }

    /** Posts the form to the token endpoint. Fails with an {@link OAuthRejection} if Keycloak says no. */
    public Uni<Response> request(Map<String, String> form) {
        return http.post(realm.tokenEndpoint(), form)
                .chain(reply -> read(accessToken(reply))
                        .map(jwt ->
                                new Response(jwt, reply.body().path("id_token").textValue())));
    }

    /** The same for a protocol without OAuth 2's errors, in which Keycloak's no is a 401. */
    public Uni<KeycloakJwt> signIn(Map<String, String> form) {
        return request(form)
                .map(Response::accessToken)
                .onFailure(OAuthRejection.class)
                .transform(rejection ->
                        ErrorCode.INVALID_TOKEN.exception("The sign-in was refused: " + rejection.description() + "."));
    }

    /** For a JWT that a client brings, and may have been given for something else. */
    public Uni<KeycloakJwt> verify(String jwt) {
        return read(jwt).invoke(token -> {
            if (!realm.audiences().admit(token.audiences())) {
                throw ErrorCode.INVALID_TOKEN.exception("The access token is meant for another audience.");
            }
        });
    }

    private Uni<KeycloakJwt> read(String jwt) {
        return keys.toVerify(JwtCheck.keyId(jwt))
                .map(trusted -> JwtCheck.verify(jwt, trusted, realm.issuers(), Instant.now()));
    }

    private static String accessToken(KeycloakHttp.Reply reply) {
        String error = reply.body().path("error").textValue();
        if (error != null && (reply.status() == 400 || reply.status() == 401)) {
            // Keycloak answers a wrong secret with the code that RFC 6749 keeps for a flow that is not allowed.
            String description = reply.body().path("error_description").asText(error);
            boolean wrongSecret = description.endsWith("client credentials");
            throw new OAuthRejection(wrongSecret ? "invalid_client" : error, description);
        }
        return reply.ok().path("access_token").asText();
    }
}
