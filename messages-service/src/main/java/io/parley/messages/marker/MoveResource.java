package io.parley.messages.marker;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.request.Ids;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.MarkersApi;
import io.parley.http.Replies;
import io.parley.runtime.CallContext;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;

/**
 * Relays a client's marker moves to {@code markers}, with the id past which no message exists yet. That service cannot ask
 * for it, and without it a marker could make later messages read.
 */
@Path("/")
public class MoveResource {
    private final NewestMessage newest;
    private final ServiceClient markers;

    MoveResource(NewestMessage newest, ServiceClients serviceClients) {
        this.newest = newest;
        this.markers = serviceClients.get(ServiceName.MARKERS);
    }

    @POST
    @Path("posts/marker")
    public Uni<Response> moveOneOrMany(@Context CallContext call, JsonNode body) {
        return relay("/posts/marker", call, body);
    }

    @POST
    @Path("markers")
    public Uni<Response> moveMany(@Context CallContext call, JsonNode body) {
        return relay("/markers", call, body);
    }

    private Uni<Response> relay(String path, CallContext call, JsonNode body) {
        call.caller().requireUser();
        return newest.clamp(highestIdIn(body))
                .map(id -> call.query().with(MarkersApi.NEWEST_MESSAGE_ID, id.toString()))
                .chain(query -> markers.relayAs(call.internalToken(), path, query, body))
                .map(Replies::relay);
    }

    private static long highestIdIn(JsonNode body) {
        return body.findValuesAsText("id").stream()
                .flatMap(id -> Ids.parse(id).stream())
                .reduce(0L, Math::max);
    }
}
