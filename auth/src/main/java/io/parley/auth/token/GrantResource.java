package io.parley.auth.token;

import static io.parley.errors.ApiException.required;

import io.parley.access.Scope;
import io.parley.auth.app.App;
import io.parley.auth.app.AppStore;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ApiException;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Serves {@link AuthApi#GRANTS} and {@link AuthApi#GRANTORS}. */
@Path("/internal")
public class GrantResource {
    private final Grants grants;
    private final AppStore apps;

    GrantResource(Grants grants, AppStore apps) {
        this.grants = grants;
        this.apps = apps;
    }

    @POST
    @Path("grants")
    public Uni<AuthApi.AppGrants> grants(AuthApi.GrantQuery query) {
        String clientId = required("client_id", query.clientId());
        return grants.of(clientId, required("user_ids", query.userIds()))
                .map(held -> held.stream().map(Grant::describe).toList())
                .chain(held -> appNamed(clientId).map(app -> new AuthApi.AppGrants(app.source(), held)));
    }

    @POST
    @Path("grantors")
    public Uni<AuthApi.UserIds> grantors(AuthApi.GrantQuery query) {
        return grants.among(
                        required("client_id", query.clientId()), required("user_ids", query.userIds()), Scope.MESSAGES)
                .map(AuthApi.UserIds::new);
    }

    private Uni<App> appNamed(String clientId) {
        return apps.withClientId(clientId).map(found -> found.orElseThrow(() -> ApiException.notFound("app")));
    }
}
