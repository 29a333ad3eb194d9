package io.parley.messages.access;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.api.request.InternalEndpoint;
import io.parley.clients.api.MessagesApi;
import io.parley.errors.ApiException;
import io.parley.runtime.CallContext;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;

/** Serves the access routes of {@link MessagesApi}. */
@Path("/internal/access")
public class AccessResource {
    private final AccessStore store;
    private final AccessWriter writer;
    private final ReadAccess access;

    AccessResource(AccessStore store, AccessWriter writer, ReadAccess access) {
        this.access = access;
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
        return store.withoutReaders(channel.id());
    }

    @POST
    @Path("check-writer")
    public Uni<MessagesApi.AccessVersion> checkWriter(@Context CallContext call, MessagesApi.ChannelId channel) {
        Caller.User user = call.caller().requireUser();
        return access.ofUser(user.id(), List.of(channel.id()))
                .map(found -> ApiException.firstOrNotFound("channel", found))
                .invoke(found -> found.channel().requireWritableBy(user))
                .map(found -> new MessagesApi.AccessVersion(found.channel().version(), found.membershipVersion()));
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
