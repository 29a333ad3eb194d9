package io.parley.markers.marker;

import io.parley.api.request.InternalEndpoint;
import io.parley.clients.api.MarkersApi;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

/** Serves {@link MarkersApi}. */
@Path("/internal/markers")
public class InternalMarkerResource {
    private final Markers markers;
    private final MarkerLookups lookups;

    InternalMarkerResource(Markers markers, MarkerLookups lookups) {
        this.markers = markers;
        this.lookups = lookups;
    }

    @POST
    public Uni<MarkersApi.Markers> lookUp(MarkersApi.Lookup lookup) {
        return lookups.named(lookup.userId(), lookup.names()).map(MarkersApi.Markers::new);
    }

    @POST
    @Path("read-up-to")
    public Uni<MarkersApi.Positions> readUpTo(MarkersApi.Channels asked) {
        return lookups.readUpTo(asked.userId(), asked.channelIds()).map(MarkersApi.Positions::new);
    }

    @POST
    @Path("each")
    public Uni<MarkersApi.Markers> each(MarkersApi.Keys asked) {
        return lookups.each(asked.keys()).map(MarkersApi.Markers::new);
    }

    @POST
    @Path("channels")
    public Uni<MarkersApi.Markers> ofChannels(MarkersApi.Owner owner) {
        return lookups.ofChannels(owner.userId()).map(MarkersApi.Markers::new);
    }

    @POST
    @Path("all")
    public Uni<MarkersApi.Saved> all(MarkersApi.Owner owner) {
        return lookups.all(owner.userId()).map(MarkersApi.Saved::new);
    }

    @POST
    @Path("move")
    public Uni<MarkersApi.Markers> move(MarkersApi.Moves request) {
        return markers.move(requestOf(request)).map(MarkersApi.Markers::new);
    }

    @POST
    @Path("try-moves")
    public Uni<MarkersApi.Moved> tryMoves(MarkersApi.ManyMoves asked) {
        List<Uni<Boolean>> attempts = asked.requests().stream()
                .map(request -> markers.tryMove(requestOf(request)))
                .toList();
        Uni<List<Boolean>> moved = attempts.isEmpty()
                ? Unis.just(List.of())
                : Uni.join().all(attempts).andFailFast();
        return moved.map(MarkersApi.Moved::new);
    }

    @POST
    @Path("past-newest")
    public Uni<MarkersApi.OwnedMarkers> pastNewest(MarkersApi.NewestMessage newest) {
        return lookups.readPast(newest.id()).map(MarkersApi.OwnedMarkers::new);
    }

    @POST
    @Path("rewind")
    public Uni<InternalEndpoint.Done> rewind(MarkersApi.Rewind rewind) {
        return markers.rewind(rewind).replaceWith(new InternalEndpoint.Done());
    }

    private static MoveRequest requestOf(MarkersApi.Moves request) {
        return new MoveRequest(request.userId(), request.moves(), MoveMode.NORMAL);
    }
}
