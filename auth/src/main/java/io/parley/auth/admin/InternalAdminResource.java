package io.parley.auth.admin;

import io.parley.clients.api.AuthApi;
import io.parley.runtime.CallContext;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;

/** Serves {@link AuthApi#IS_ADMIN}. */
@Path("/internal/admins/me")
public class InternalAdminResource {
    private final Admins admins;

    InternalAdminResource(Admins admins) {
        this.admins = admins;
    }

    @POST
    public Uni<AuthApi.Answer> isAdmin(@Context CallContext call) {
        return admins.includes(call.caller().requireToken()).map(AuthApi.Answer::new);
    }
}
