package io.parley.auth.token;

import static io.parley.errors.ApiException.required;

import io.parley.access.Scope;
import io.parley.clients.api.AuthApi;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Serves {@link AuthApi#GRANTORS}. */
@Path("/internal/grantors")
public class GrantorResource {
    private final Grants grants;

    GrantorResource(Grants grants) {
        this.grants = grants;
    }

    @POST
    public Uni<AuthApi.UserIds> grantors(AuthApi.GrantQuery query) {
        return grants.among(
                        required("client_id", query.clientId()), required("user_ids", query.userIds()), Scope.MESSAGES)
                .map(AuthApi.UserIds::new);
    }
}
