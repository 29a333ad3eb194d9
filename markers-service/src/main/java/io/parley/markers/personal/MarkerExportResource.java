package io.parley.markers.personal;

import io.parley.api.marker.SavedMarker;
import io.parley.persistence.personal.Exports;
import io.parley.runtime.CallContext;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;

@Path("/users/me/export")
public class MarkerExportResource {
    private final Exports exports;

    MarkerExportResource(Exports exports) {
        this.exports = exports;
    }

    @GET
    @Path("markers")
    public Uni<Envelope<List<Page.Item<SavedMarker>>>> markers(@Context CallContext call) {
        return exports.page(call, MarkerData.MARKERS);
    }

    @GET
    @Path("read_ids")
    public Uni<Envelope<List<Page.Item<MarkerData.ReadId>>>> readIds(@Context CallContext call) {
        return exports.page(call, MarkerData.READ_IDS);
    }
}
