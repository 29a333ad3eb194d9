package io.parley.channels.inbox;

import io.parley.access.ChannelTypes;
import io.parley.access.Scope;
import io.parley.api.marker.MarkerMove;
import io.parley.channels.client.MarkersClient;
import io.parley.runtime.CallContext;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;

@Path("/")
public class UnreadResource {
    private final Inboxes inboxes;
    private final MarkersClient markers;

    UnreadResource(Inboxes inboxes, MarkersClient markers) {
        this.inboxes = inboxes;
        this.markers = markers;
    }

    @GET
    @Path("users/me/channels/pm/num_unread")
    public Uni<Envelope<Integer>> privateMessages(@Context CallContext call) {
        return count(call, ChannelTypes.PRIVATE_MESSAGE);
    }

    @GET
    @Path("users/me/channels/broadcast/num_unread")
    public Uni<Envelope<Integer>> broadcasts(@Context CallContext call) {
        return count(call, ChannelTypes.BROADCAST);
    }

    @DELETE
    @Path("users/me/channels/broadcast/num_unread")
    public Uni<Envelope<Integer>> markBroadcastsRead(@Context CallContext call) {
        return unread(call, ChannelTypes.BROADCAST)
                .map(items -> items.stream()
                        .map(item -> MarkerMove.inChannel(item.channelId(), item.position()))
                        .toList())
                .chain(moves -> markers.move(call.caller().requireUser(), moves))
                .chain(() -> broadcasts(call));
    }

    private Uni<Envelope<Integer>> count(CallContext call, String type) {
        return unread(call, type).map(items -> Envelope.ok(items.size()));
    }

    private Uni<List<Inbox.Item>> unread(CallContext call, String type) {
        call.caller().requireUser(Scope.MESSAGES);
        return inboxes.unreadOfType(call, type);
    }
}
