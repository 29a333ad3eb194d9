package io.parley.auth.token;

import io.parley.api.envelope.Envelope;
import io.parley.service.identity.Call;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;

@Path("/token/sessions")
public class SessionResource {

    private final Sessions sessions;

    SessionResource(Sessions sessions) {
        this.sessions = sessions;
    }

    @POST
    public Uni<Envelope<Sessions.Session>> open(@Context Call call) {
        return sessions.open(call.caller().requireUser()).map(Envelope::ok);
    }

    @DELETE
    public Uni<Envelope<Sessions.Closed>> close(@Context Call call) {
        return sessions.close(call.caller().requireUser()).map(Envelope::ok);
    }
}
