package io.parley.channels.personal;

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
public class ChannelExportResource {
    private final Exports exports;

    ChannelExportResource(Exports exports) {
        this.exports = exports;
    }

    @GET
    @Path("channels")
    public Uni<Envelope<List<Page.Item<ChannelExport.OwnChannel>>>> channels(@Context CallContext call) {
        return exports.page(call, ChannelExport.OWNED);
    }

    @GET
    @Path("memberships")
    public Uni<Envelope<List<Page.Item<ChannelExport.Membership>>>> memberships(@Context CallContext call) {
        return exports.page(call, ChannelExport.MEMBERSHIPS);
    }

    @GET
    @Path("subscriptions")
    public Uni<Envelope<List<Page.Item<ChannelExport.Subscribed>>>> subscriptions(@Context CallContext call) {
        return exports.page(call, ChannelExport.SUBSCRIPTIONS);
    }

    @GET
    @Path("muted_channels")
    public Uni<Envelope<List<Page.Item<ChannelExport.Muted>>>> mutedChannels(@Context CallContext call) {
        return exports.page(call, ChannelExport.MUTES);
    }

    @GET
    @Path("groups")
    public Uni<Envelope<List<Page.Item<ChannelExport.InGroup>>>> groups(@Context CallContext call) {
        return exports.page(call, ChannelExport.GROUPS);
    }

    @GET
    @Path("workspaces")
    public Uni<Envelope<List<Page.Item<ChannelExport.InWorkspace>>>> workspaces(@Context CallContext call) {
        return exports.page(call, ChannelExport.WORKSPACES);
    }

    @GET
    @Path("invitations")
    public Uni<Envelope<List<Page.Item<ChannelExport.Invited>>>> invitations(@Context CallContext call) {
        return exports.page(call, ChannelExport.INVITATIONS);
    }
}
