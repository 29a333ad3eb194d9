package io.parley.markers.personal;

import io.parley.api.envelope.Envelope;
import io.parley.api.marker.SavedMarker;
import io.parley.api.paging.Page;
import io.parley.database.personal.Exports;
import io.parley.service.identity.Call;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;

@Path("/users/me/export")
public class ExportResource {
    private final Exports exports;

    ExportResource(Exports exports) {
        this.exports = exports;
    }

    @GET
    @Path("markers")
    public Uni<Envelope<List<Page.Item<SavedMarker>>>> markers(@Context Call call) {
        return exports.page(call, MarkerData.MARKERS);
    }

    @GET
    @Path("read_ids")
    public Uni<Envelope<List<Page.Item<MarkerData.ReadId>>>> readIds(@Context Call call) {
        return exports.page(call, MarkerData.READ_IDS);
    }
}
