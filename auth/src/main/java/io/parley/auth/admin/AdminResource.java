package io.parley.auth.admin;

import io.parley.auth.mirror.UserFinder;
import io.parley.auth.relation.UserViews;
import io.parley.auth.token.Tokens;
import io.parley.errors.ApiException;
import io.parley.runtime.CallContext;
import io.parley.views.UserView;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/admin/users")
public class AdminResource {

    private final Provisioning provisioning;
    private final Tokens tokens;
    private final UserFinder finder;
    private final UserViews views;

    AdminResource(Provisioning provisioning, Tokens tokens, UserFinder finder, UserViews views) {
        this.provisioning = provisioning;
        this.tokens = tokens;
        this.finder = finder;
        this.views = views;
    }

    @POST
    public Uni<Envelope<UserView>> createUser(@Context CallContext call, Provisioning.NewUser request) {
        return provisioning
                .admin(call.caller())
                .chain(() -> provisioning.createUser(ApiException.required("body", request)))
                .chain(id -> views.one(call, id))
                .map(Envelope::ok);
    }

    @GET
    @Path("{user}/tokens")
    public Uni<Envelope<List<Tokens.Described>>> listTokens(@Context CallContext call, @RestPath String user) {
        return provisioning
                .admin(call.caller())
                .chain(admin -> finder.idInAnyWorkspace(user, admin))
                .chain(tokens::describedOf)
                .map(Envelope::ok);
    }

    @POST
    @Path("{user}/tokens")
    public Uni<Envelope<Tokens.Described>> issueToken(
            @Context CallContext call, @RestPath String user, Provisioning.NewToken request) {
        return provisioning
                .admin(call.caller())
                .chain(admin -> finder.idInAnyWorkspace(user, admin)
                        .chain(id -> provisioning.issueToken(admin, id, ApiException.required("body", request))))
                .map(Envelope::ok);
    }
}
