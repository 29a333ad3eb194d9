package io.parley.messages.access;

import io.parley.access.ChannelAccess;
import io.parley.api.request.InternalEndpoint;
import io.parley.clients.api.MessagesApi;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

/** Serves the access routes of {@link MessagesApi}. */
@Path("/internal/access")
public class AccessResource {
    private final AccessStore store;
    private final AccessWriter writer;

    AccessResource(AccessStore store, AccessWriter writer) {
        this.store = store;
        this.writer = writer;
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
    public Uni<InternalEndpoint.Done> learn(ChannelAccess channel) {
        return writer.learn(List.of(channel)).replaceWith(new InternalEndpoint.Done());
    }

    @POST
    @Path("learn-all")
    public Uni<InternalEndpoint.Done> learnAll(MessagesApi.Accesses accesses) {
        return writer.learn(accesses.channels()).replaceWith(new InternalEndpoint.Done());
    }
}
