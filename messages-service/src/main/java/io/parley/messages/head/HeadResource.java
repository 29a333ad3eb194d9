package io.parley.messages.head;

import io.parley.api.internal.MessagesApi;
import io.parley.service.identity.Call;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;

/** Serves {@link MessagesApi#HEADS} and {@link MessagesApi#POSITIONS}. */
@Path("/internal/heads")
public class HeadResource {
    private final Heads heads;

    HeadResource(Heads heads) {
        this.heads = heads;
    }

    @POST
    public Uni<MessagesApi.Heads> get(@Context Call call, MessagesApi.HeadQuery query) {
        return heads.of(call.caller(), query.channelIds(), query.extras()).map(MessagesApi.Heads::new);
    }

    @POST
    @Path("positions")
    public Uni<MessagesApi.Positions> positions(@Context Call call, MessagesApi.InboxQuery query) {
        return heads.positionsOf(call.caller(), query.channelIds(), query.judged());
    }
}
