package io.parley.channels.channel;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.request.Ids;
import io.parley.api.request.IfMatch;
import io.parley.api.request.InternalEndpoint;
import io.parley.channels.view.ChannelView;
import io.parley.channels.view.ChannelViews;
import io.parley.persistence.IdempotencyKey;
import io.parley.runtime.CallContext;
import io.parley.views.envelope.Envelope;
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
    private final ChannelReplies replies;
    private final ChannelViews views;

    ChannelResource(ReadableChannels channels, ChannelEditor editor, ChannelReplies replies, ChannelViews views) {
        this.channels = channels;
        this.editor = editor;
        this.replies = replies;
        this.views = views;
    }

    @POST
    @Path("channels")
    public Uni<Envelope<ChannelView>> create(
            @Context CallContext call,
            @RestHeader(InternalEndpoint.IDEMPOTENCY_HEADER) @Nullable String key,
            ChannelRequest request) {
        Caller.User owner = call.caller().requireUser(Scope.PUBLIC_MESSAGES);
        return replies.to(editor.create(owner, request, IdempotencyKey.of(owner, key, request)), views.asAskedBy(call));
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
            @RestHeader(IfMatch.HEADER) @Nullable String ifMatch,
            ChannelRequest request) {
        Caller.User user = call.caller().requireUser(Scope.PUBLIC_MESSAGES);
        Edit edit = new Edit(Ids.of("channel", id), request);
        var checked = new ChannelEdits.Edit(
                user, edit.channelId(), IfMatch.parse(ifMatch), IdempotencyKey.of(user, key, edit));
        return replies.to(editor.update(checked, request), views.asAskedBy(call));
    }

    @PATCH
    @Path("channels/{id}")
    public Uni<Envelope<ChannelView>> patch(
            @Context CallContext call,
            @RestPath String id,
            @RestHeader(InternalEndpoint.IDEMPOTENCY_HEADER) @Nullable String key,
            @RestHeader(IfMatch.HEADER) @Nullable String ifMatch,
            ChannelRequest request) {
        return update(call, id, key, ifMatch, request);
    }

    @DELETE
    @Path("channels/{id}")
    public Uni<Envelope<ChannelView>> deactivate(
            @Context CallContext call, @RestPath String id, @RestHeader(IfMatch.HEADER) @Nullable String ifMatch) {
        Caller.User user = call.caller().requireUser(Scope.PUBLIC_MESSAGES);
        return replies.to(
                editor.deactivate(user, Ids.of("channel", id), IfMatch.parse(ifMatch)), views.asAskedBy(call));
    }
}
