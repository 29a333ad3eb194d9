package io.parley.messages.access;

import io.parley.access.ChannelAccess;
import io.parley.api.internal.Endpoint;
import io.parley.api.internal.MessagesApi;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Serves the access routes of {@link MessagesApi}. */
@Path("/internal/access")
public class AccessResource {
    private final AccessStore store;

    AccessResource(AccessStore store) {
        this.store = store;
    }

    @POST
    public Uni<ChannelAccess> get(MessagesApi.ChannelId channel) {
        return store.whole(channel.id());
    }

    @POST
    @Path("writers")
    public Uni<ChannelAccess> forWriters(MessagesApi.ChannelId channel) {
        return store.forWriters(channel.id());
    }

    @POST
    @Path("learn")
    public Uni<Endpoint.Done> learn(ChannelAccess channel) {
        return store.learn(channel).replaceWith(new Endpoint.Done());
    }
}
