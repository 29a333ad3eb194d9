package io.parley.auth.token;

import io.parley.access.Source;
import io.parley.runtime.CallContext;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;

@Path("/")
public class TokenResource {

    private final Tokens tokens;
    private final Revocations revocations;
    private final Grants grants;
    private final TokenViews views;
    private final CookieSessions sessions;

    TokenResource(Tokens tokens, Revocations revocations, Grants grants, TokenViews views, CookieSessions sessions) {
        this.tokens = tokens;
        this.revocations = revocations;
        this.grants = grants;
        this.views = views;
        this.sessions = sessions;
    }

    @GET
    @Path("token")
    public Uni<Envelope<TokenView>> current(@Context CallContext call) {
        return tokens.recheck(call.caller().requireToken().tokenId())
                .map(Tokens.Working::caller)
                .chain(caller -> views.of(caller, call.display()))
                .map(Envelope::ok);
    }

    @DELETE
    @Path("token")
    public Uni<Envelope<TokenView>> revoke(@Context CallContext call) {
        return current(call).call(() -> revocations.revoke(call.caller().requireToken()));
    }

    @POST
    @Path("token/sessions")
    public Uni<Envelope<CookieSessions.Session>> openSession(@Context CallContext call) {
        return sessions.open(call.caller().requireUser()).map(Envelope::ok);
    }

    @DELETE
    @Path("token/sessions")
    public Uni<Envelope<CookieSessions.Closed>> closeSessions(@Context CallContext call) {
        return sessions.close(call.caller().requireUser()).map(Envelope::ok);
    }

    /** One item for each user, with the scopes of all their tokens. */
    @GET
    @Path("apps/me/tokens")
    public Uni<Envelope<List<Page.Item<TokenView>>>> grants(@Context CallContext call) {
        Source app = call.caller().requireApp().source();
        return grants.page(app.clientId(), PageRequest.of(call.query()).window())
                .chain(page -> views.of(app, page, call.display()))
                .map(Envelope::paged);
    }

    @GET
    @Path("apps/me/tokens/user_ids")
    public Uni<Envelope<List<Long>>> userIds(@Context CallContext call) {
        String clientId = call.caller().requireApp().source().clientId();
        return grants.page(clientId, PageRequest.of(call.query()).windowOfIds())
                .map(page -> Envelope.ids(page.map(grant -> grant.userId)));
    }
}
