package io.parley.streaming.personal;

import io.parley.api.envelope.Envelope;
import io.parley.api.paging.Page;
import io.parley.database.personal.Exports;
import io.parley.service.identity.Call;
import io.parley.streaming.automation.rule.ActionView;
import io.parley.streaming.automation.rule.TrackView;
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
    @Path("streams")
    public Uni<Envelope<List<Page.Item<StreamData.OwnStream>>>> streams(@Context Call call) {
        return exports.page(call, StreamData.STREAMS);
    }

    @GET
    @Path("tracks")
    public Uni<Envelope<List<Page.Item<TrackView>>>> tracks(@Context Call call) {
        return exports.page(call, StreamData.TRACKS);
    }

    @GET
    @Path("actions")
    public Uni<Envelope<List<Page.Item<ActionView>>>> actions(@Context Call call) {
        return exports.page(call, StreamData.ACTIONS);
    }

    @GET
    @Path("filters")
    public Uni<Envelope<List<Page.Item<StreamData.OwnFilter>>>> filters(@Context Call call) {
        return exports.page(call, StreamData.FILTERS);
    }
}
