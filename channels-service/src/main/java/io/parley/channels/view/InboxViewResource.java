package io.parley.channels.view;

import io.parley.clients.api.ChannelsApi;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Serves {@link ChannelsApi#INBOX_VIEWS}. */
@Path("/internal/channels/inbox-views")
public class InboxViewResource {

    private final InboxViews views;

    InboxViewResource(InboxViews views) {
        this.views = views;
    }

    @POST
    public Uni<ChannelsApi.InboxViews> get(ChannelsApi.InboxQuery query) {
        return views.of(query.groups());
    }
}
