package io.parley.channels.inbox;

import io.parley.channels.channel.ReadableChannels;
import io.parley.channels.listing.ChannelFilter;
import io.parley.channels.view.ChannelView;
import io.parley.channels.view.ChannelViews;
import io.parley.runtime.CallContext;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;

@Path("/")
public class InboxResource {
    private final Inboxes inboxes;
    private final ReadableChannels channels;
    private final ChannelViews views;

    InboxResource(Inboxes inboxes, ReadableChannels channels, ChannelViews views) {
        this.inboxes = inboxes;
        this.channels = channels;
        this.views = views;
    }

    /** App.net gives this one route two meanings. */
    @GET
    @Path("channels")
    public Uni<? extends Envelope<?>> inboxOrLookUp(@Context CallContext call) {
        ChannelFilter filter = ChannelFilter.of(call.query());
        return call.query().has("ids") ? lookUp(call, filter) : inbox(call, filter);
    }

    private Uni<Envelope<List<Page.Item<ChannelView>>>> inbox(CallContext call, ChannelFilter filter) {
        Window window = PageRequest.of(call.query()).window();
        return inboxes.whole(call, filter)
                .chain(inbox -> views.page(call, inbox.page(filter, window))
                        .map(page -> Envelope.paged(page).withUnreadCounts(inbox.unreadCounts())));
    }

    private Uni<Envelope<List<ChannelView>>> lookUp(CallContext call, ChannelFilter filter) {
        return channels.among(call.caller().requireToken(), call.query().ids("ids"))
                .chain(views.asAskedBy(call)::all)
                .map(found -> found.stream()
                        .filter(view -> filter.admitsType(view.type())
                                && filter.admitsReadState(Boolean.TRUE.equals(view.hasUnread())))
                        .toList())
                .map(Envelope::ok);
    }
}
