package io.parley.auth.oauth;

import io.parley.api.request.Query;
import io.parley.auth.keycloak.OAuthRejection;
import io.parley.auth.keycloak.Realm;
import io.parley.auth.keycloak.RealmKeys;
import io.parley.errors.ApiException;
import io.parley.http.Redirects;
import io.parley.runtime.CallContext;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** The OAuth routes. Unlike the rest of the API they use no envelope, even for errors. */
@Path("/oauth")
public class OAuthResource {
    private static final List<String> PASSED_ON =
            List.of("redirect_uri", "state", "code_challenge", "code_challenge_method", "login_hint", "prompt");

    private static final List<String> PASSED_ON_AT_LOGOUT =
            List.of("id_token_hint", "post_logout_redirect_uri", "state");

    private final SignIn signIn;
    private final ClientSideFlow clientSide;
    private final Realm realm;
    private final RealmKeys keys;

    OAuthResource(SignIn signIn, ClientSideFlow clientSide, Realm realm, RealmKeys keys) {
        this.signIn = signIn;
        this.clientSide = clientSide;
        this.realm = realm;
        this.keys = keys;
    }

    @POST
    @Path("access_token")
    public Uni<Response> accessToken(@Context CallContext call, TokenRequest request) {
        return signIn.with(request.toForm(), call.display())
                .map(granted -> Response.ok(granted, MediaType.APPLICATION_JSON_TYPE)
                        .header("Cache-Control", "no-store")
                        .header("Pragma", "no-cache")
                        .build());
    }

    @GET
    @Path("authenticate")
    public Uni<Response> authenticate(@Context CallContext call) {
        return toKeycloak(signInForm(call.query()).fields());
    }

    /** Shows the consent screen even to a user who has agreed before. */
    @GET
    @Path("authorize")
    public Uni<Response> authorize(@Context CallContext call) {
        return toKeycloak(signInForm(call.query()).offer("prompt", "consent").fields());
    }

    @GET
    @Path("callback")
    public Uni<Response> callback(@Context CallContext call) {
        return clientSide.finish(call.query(), call.display()).map(Redirects::to);
    }

    /** Keycloak's session is a cookie, so the browser has to go there to end it. Keycloak checks the parameters. */
    @GET
    @Path("logout")
    public Uni<Response> logout(@Context CallContext call) {
        Query query = call.query();
        Form form = new Form().require("client_id", query.text("client_id").orElse(null));
        PASSED_ON_AT_LOGOUT.forEach(name -> form.offer(name, query.text(name).orElse(null)));
        return keys.refresh().replaceWith(() -> Redirects.to(realm.signOutPage(form.fields())));
    }

    @ServerExceptionMapper({ApiException.class, OAuthRejection.class})
    public Response onRejection(RuntimeException rejection) {
        return OAuthError.of(rejection).toResponse();
    }

    /** Asks Keycloak something first, so that a browser gets a 503 rather than a page that never comes. */
    private Uni<Response> toKeycloak(Map<String, String> asked) {
        return ("token".equals(asked.get("response_type"))
                        ? clientSide.begin(asked)
                        : keys.refresh().replaceWith(asked))
                .map(parameters -> Redirects.to(realm.signInPage(parameters)));
    }

    private static Form signInForm(Query query) {
        Form form = new Form()
                .require("client_id", query.text("client_id").orElse(null))
                .require("response_type", query.text("response_type").orElse("code"))
                .offerScope(query.text("scope").orElse(null));
        PASSED_ON.forEach(name -> form.offer(name, query.text(name).orElse(null)));
        return form;
    }
}
