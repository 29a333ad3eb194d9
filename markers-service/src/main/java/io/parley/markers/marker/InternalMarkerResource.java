package io.parley.markers.marker;

import io.parley.api.internal.MarkersApi;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

/** Serves {@link MarkersApi}. */
@Path("/internal/markers")
public class InternalMarkerResource {
    private final Markers markers;
    private final MarkerStore store;

    InternalMarkerResource(Markers markers, MarkerStore store) {
        this.markers = markers;
        this.store = store;
    }

    @POST
    public Uni<MarkersApi.Markers> lookUp(MarkersApi.Lookup lookup) {
        return store.named(lookup.userId(), lookup.names()).map(InternalMarkerResource::answer);
    }

    @POST
    @Path("channels")
    public Uni<MarkersApi.Markers> ofChannels(MarkersApi.Owner owner) {
        return store.ofChannels(owner.userId()).map(InternalMarkerResource::answer);
    }

    @POST
    @Path("move")
    public Uni<MarkersApi.Markers> move(MarkersApi.Moves request) {
        return markers.move(request.userId(), request.moves(), LastRead.ONLY_RISES)
                .map(MarkersApi.Markers::new);
    }

    private static MarkersApi.Markers answer(List<MarkerRow> rows) {
        return new MarkersApi.Markers(rows.stream().map(MarkerRow::toMarker).toList());
    }
}
