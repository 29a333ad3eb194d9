package io.parley.streaming.personal;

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
public class StreamExportResource {
    private final Exports exports;

    StreamExportResource(Exports exports) {
        this.exports = exports;
    }

    @GET
    @Path("streams")
    public Uni<Envelope<List<Page.Item<StreamData.OwnStream>>>> streams(@Context CallContext call) {
        return exports.page(call, StreamData.STREAMS);
    }

    @GET
    @Path("filters")
    public Uni<Envelope<List<Page.Item<StreamData.OwnFilter>>>> filters(@Context CallContext call) {
        return exports.page(call, StreamData.FILTERS);
    }
}
