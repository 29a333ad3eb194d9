package io.parley.auth.token;

import io.parley.runtime.Call;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;

@Path("/token/sessions")
public class SessionResource {

    private final CookieSessions sessions;

    SessionResource(CookieSessions sessions) {
        this.sessions = sessions;
    }

    @POST
    public Uni<Envelope<CookieSessions.Session>> open(@Context Call call) {
        return sessions.open(call.caller().requireUser()).map(Envelope::ok);
    }

    @DELETE
    public Uni<Envelope<CookieSessions.Closed>> close(@Context Call call) {
        return sessions.close(call.caller().requireUser()).map(Envelope::ok);
    }
}
