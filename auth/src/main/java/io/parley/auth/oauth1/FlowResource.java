package io.parley.auth.oauth1;

import io.parley.access.Scope;
import io.parley.auth.AuthSettings;
import io.parley.auth.Urls;
import io.parley.auth.keycloak.KeycloakTokens;
import io.parley.auth.keycloak.Realm;
import io.parley.auth.mirror.Approvals;
import io.parley.auth.oauth.RedirectUris;
import io.parley.auth.token.ApiTokenSecrets;
import io.parley.clients.api.OAuth1Api;
import io.parley.clients.api.SignedRequest;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** Serves {@link OAuth1Api}. The user signs in, and agrees, in a code flow that this service runs in the app's name. */
@Path("/internal/oauth1")
public class FlowResource {
    private static final String NO_CALLBACK = "oob";
    private static final int VERIFIER_LENGTH = 10;

    private final OAuth1Store store;
    private final Consumers consumers;
    private final Approvals approvals;
    private final KeycloakTokens keycloak;
    private final Realm realm;
    private final String callback;

    FlowResource(
            OAuth1Store store,
            Consumers consumers,
            Approvals approvals,
            KeycloakTokens keycloak,
            Realm realm,
            AuthSettings settings) {
        this.store = store;
        this.consumers = consumers;
        this.approvals = approvals;
        this.keycloak = keycloak;
        this.realm = realm;
        this.callback = settings.publicUrl() + OAuth1Api.CALLBACK_PATH;
    }

    @POST
    @Path("request")
    public Uni<OAuth1Api.Pair> request(SignedRequest request) {
        Optional<String> appsCallback = request.parameter("oauth_callback").filter(url -> !url.equals(NO_CALLBACK));
        OAuth1Api.Pair pair = new OAuth1Api.Pair(ApiTokenSecrets.random(), ApiTokenSecrets.random());
        return consumers
                .verify(Signature.of(request, Instant.now()), "")
                .invoke(consumer -> appsCallback.ifPresent(url -> requireRegistered(consumer, url)))
                .chain(consumer -> store.addRequest(pair, consumer.key(), appsCallback))
                .replaceWith(pair);
    }

    @POST
    @Path("authorize")
    public Uni<OAuth1Api.Onward> authorize(OAuth1Api.RequestToken asked) {
        return store.request(asked.token())
                .map(request -> realm.signInPage(Map.of(
                        "client_id",
                        request.clientId(),
                        "response_type",
                        "code",
                        "redirect_uri",
                        callback,
                        "scope",
                        Scope.OF_CLASSIC_CLIENTS,
                        "state",
                        asked.token())))
                .map(page -> new OAuth1Api.Onward(page, null));
    }

    @POST
    @Path("approve")
    public Uni<OAuth1Api.Onward> approve(OAuth1Api.Return back) {
        String code = back.code();
        if (code == null) {
            return store.takeRequest(back.token()).map(request -> declined(request, back.token()));
        }
        String verifier = ApiTokenSecrets.random().substring(0, VERIFIER_LENGTH);
        Instant askedAt = Instant.now();
        return store.request(back.token())
                .chain(request -> consumers.withKey(request.clientId()))
                .chain(consumer -> keycloak.signIn(
                        consumer.grant("authorization_code", Map.of("code", code, "redirect_uri", callback))))
                .chain(jwt -> approvals.confirm(jwt, askedAt))
                .chain(approval -> store.approve(back.token(), approval, verifier))
                .map(request -> new OAuth1Api.Onward(
                        urlOf(request, Map.of("oauth_token", back.token(), "oauth_verifier", verifier))
                                .orElse(null),
                        verifier));
    }

    private static OAuth1Api.Onward declined(OAuth1Store.Request request, String token) {
        String url = urlOf(request, Map.of("denied", token, "oauth_problem", "user_refused"))
                .orElseThrow(() -> ErrorCode.FORBIDDEN.exception("The app was not authorized."));
        return new OAuth1Api.Onward(url, null);
    }

    private static Optional<String> urlOf(OAuth1Store.Request request, Map<String, String> outcome) {
        return request.callback().map(url -> url + (url.contains("?") ? "&" : "?") + Urls.encode(outcome));
    }

    private static void requireRegistered(Consumers.Consumer consumer, String url) {
        if (!RedirectUris.allow(consumer.registered().client().redirectUris(), url)) {
            throw ApiException.invalid("oauth_callback", "must be 'oob' or one of the app's redirect URIs");
        }
    }
}
