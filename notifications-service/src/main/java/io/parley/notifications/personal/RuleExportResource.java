package io.parley.notifications.personal;

import io.parley.notifications.rule.ActionView;
import io.parley.notifications.rule.TrackView;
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
public class RuleExportResource {
    private final Exports exports;

    RuleExportResource(Exports exports) {
        this.exports = exports;
    }

    @GET
    @Path("tracks")
    public Uni<Envelope<List<Page.Item<TrackView>>>> tracks(@Context CallContext call) {
        return exports.page(call, RuleData.TRACKS);
    }

    @GET
    @Path("actions")
    public Uni<Envelope<List<Page.Item<ActionView>>>> actions(@Context CallContext call) {
        return exports.page(call, RuleData.ACTIONS);
    }
}
