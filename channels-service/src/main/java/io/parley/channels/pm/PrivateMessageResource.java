package io.parley.channels.pm;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.request.InternalEndpoint;
import io.parley.http.Replies;
import io.parley.runtime.CallContext;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestHeader;
import org.jspecify.annotations.Nullable;

@Path("/channels/pm/messages")
public class PrivateMessageResource {
    private final PrivateMessages privateMessages;

    PrivateMessageResource(PrivateMessages privateMessages) {
        this.privateMessages = privateMessages;
    }

    @POST
    public Uni<Response> send(
            @Context CallContext call,
            @RestHeader(InternalEndpoint.IDEMPOTENCY_HEADER) @Nullable String key,
            JsonNode body) {
        Caller.User sender = call.caller().requireUser(Scope.MESSAGES);
        return privateMessages
                .send(new PrivateMessages.Letter(call, sender, body, key))
                .map(Replies::relay);
    }
}
