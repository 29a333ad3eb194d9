package io.parley.messages.head;

import io.parley.clients.api.MessagesApi;
import io.parley.runtime.CallContext;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;

/** Serves the routes of {@link MessagesApi} that give heads and positions. */
@Path("/internal/heads")
public class HeadResource {
    private final CallerHeads heads;
    private final GroupHeads groupHeads;

    HeadResource(CallerHeads heads, GroupHeads groupHeads) {
        this.heads = heads;
        this.groupHeads = groupHeads;
    }

    @POST
    public Uni<MessagesApi.Heads> get(@Context CallContext call, MessagesApi.HeadQuery query) {
        return heads.of(call.caller(), query.channelIds(), query.extras()).map(MessagesApi.Heads::new);
    }

    @POST
    @Path("positions")
    public Uni<MessagesApi.Positions> positions(@Context CallContext call, MessagesApi.InboxQuery query) {
        return heads.positionsOf(call.caller(), query.channelIds(), query.judged());
    }

    @POST
    @Path("groups")
    public Uni<MessagesApi.GroupHeads> ofGroups(MessagesApi.ReaderGroups query) {
        return groupHeads.of(query.groups());
    }
}
