package io.parley.markers.marker;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.access.Caller;
import io.parley.api.marker.Marker;
import io.parley.api.marker.SavedMarker;
import io.parley.clients.api.MarkersApi;
import io.parley.runtime.CallContext;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;

@Path("/")
public class MarkerResource {
    private final Markers markers;
    private final MoveGatherer gatherer;
    private final MarkerLookups lookups;
    private final Limits limits;

    MarkerResource(Markers markers, MoveGatherer gatherer, MarkerLookups lookups, Limits limits) {
        this.gatherer = gatherer;
        this.lookups = lookups;
        this.markers = markers;
        this.limits = limits;
    }

    @GET
    @Path("markers")
    public Uni<Envelope<List<SavedMarker>>> all(@Context CallContext call) {
        return lookups.all(call.caller().requireUser().id()).map(Envelope::ok);
    }

    /** App.net's route: it answers one marker with one, and a list with a list. */
    @POST
    @Path("posts/marker")
    public Uni<Envelope<?>> moveOneOrMany(@Context CallContext call, JsonNode body) {
        return move(call, body).map(moved -> body.isArray() ? Envelope.ok(moved) : Envelope.ok(moved.get(0)));
    }

    @POST
    @Path("markers")
    public Uni<Envelope<List<Marker>>> moveMany(@Context CallContext call, JsonNode body) {
        return move(call, body).map(Envelope::ok);
    }

    private Uni<List<Marker>> move(CallContext call, JsonNode body) {
        Caller.User user = call.caller().requireUser();
        MoveMode mode = call.query().flag("reset_read_id") ? MoveMode.RESET : MoveMode.NORMAL;
        long newest = call.query().id(MarkersApi.NEWEST_MESSAGE_ID).orElse(Long.MAX_VALUE);
        MoveRequest request = new MoveRequest(user.id(), MarkerRequest.movesIn(body, limits), mode, newest);
        return gatherer.await(user.id()).emitOn(Unis.currentContext()).chain(() -> markers.move(request));
    }
}
