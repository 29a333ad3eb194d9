package io.parley.channels.channel;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.request.Ids;
import io.parley.api.request.InternalEndpoint;
import io.parley.channels.replication.AclReplicator;
import io.parley.channels.view.ChannelView;
import io.parley.channels.view.ChannelViews;
import io.parley.persistence.IdempotencyKey;
import io.parley.runtime.CallContext;
import io.parley.views.envelope.Envelope;
import io.parley.views.envelope.WriteVisibility;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/")
public class ChannelResource {
    /** What an idempotency key stands for. */
    record Edit(long channelId, ChannelRequest request) {}

    private final ReadableChannels channels;
    private final ChannelEditor editor;
    private final AclReplicator replicator;
    private final ChannelViews views;

    ChannelResource(ReadableChannels channels, ChannelEditor editor, AclReplicator replicator, ChannelViews views) {
        this.channels = channels;
        this.editor = editor;
        this.replicator = replicator;
        this.views = views;
    }

    @POST
    @Path("channels")
    public Uni<Envelope<ChannelView>> create(
            @Context CallContext call,
            @RestHeader(InternalEndpoint.IDEMPOTENCY_HEADER) @Nullable String key,
            ChannelRequest request) {
        Caller.User owner = call.caller().requireUser(Scope.PUBLIC_MESSAGES);
        return announce(views.asAskedBy(call), editor.create(owner, request, IdempotencyKey.of(owner, key, request)));
    }

    @GET
    @Path("channels/{id}")
    public Uni<Envelope<ChannelView>> get(@Context CallContext call, @RestPath String id) {
        return channels.one(call.caller(), Ids.of("channel", id))
                .chain(views.asAskedBy(call)::one)
                .map(Envelope::ok);
    }

    @PUT
    @Path("channels/{id}")
    public Uni<Envelope<ChannelView>> update(
            @Context CallContext call,
            @RestPath String id,
            @RestHeader(InternalEndpoint.IDEMPOTENCY_HEADER) @Nullable String key,
            ChannelRequest request) {
        Caller.User user = call.caller().requireUser(Scope.PUBLIC_MESSAGES);
        Edit edit = new Edit(Ids.of("channel", id), request);
        return announce(
                views.asAskedBy(call),
                editor.update(user, edit.channelId(), request, IdempotencyKey.of(user, key, edit)));
    }

    @PATCH
    @Path("channels/{id}")
    public Uni<Envelope<ChannelView>> patch(
            @Context CallContext call,
            @RestPath String id,
            @RestHeader(InternalEndpoint.IDEMPOTENCY_HEADER) @Nullable String key,
            ChannelRequest request) {
        return update(call, id, key, request);
    }

    @DELETE
    @Path("channels/{id}")
    public Uni<Envelope<ChannelView>> deactivate(@Context CallContext call, @RestPath String id) {
        Caller.User user = call.caller().requireUser(Scope.PUBLIC_MESSAGES);
        return announce(views.asAskedBy(call), editor.deactivate(user, Ids.of("channel", id)));
    }

    /** Hands over even a write that changed nothing: it may be the retry of one that was answered 202. */
    private Uni<Envelope<ChannelView>> announce(ChannelViews.Viewer viewer, Uni<Channel> write) {
        return write.chain(channel -> replicator
                .make(channel.access())
                .replaceWith(WriteVisibility.VISIBLE)
                .onFailure()
                .recoverWithItem(WriteVisibility.PENDING)
                .chain(outcome -> viewer.afterWrite(channel).map(view -> Envelope.of(outcome, view))));
    }
}
