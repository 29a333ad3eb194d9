package io.parley.channels.invitation;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.request.Ids;
import io.parley.api.request.InternalEndpoint;
import io.parley.channels.channel.ChannelReplies;
import io.parley.channels.view.ChannelView;
import io.parley.channels.view.ChannelViews;
import io.parley.persistence.IdempotencyKey;
import io.parley.runtime.CallContext;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/")
public class InvitationResource {
    /** What an idempotency key stands for. */
    private record Keyed(long channelId, InvitationRequest request) {}

    private final Invitations invitations;
    private final ChannelViews views;
    private final ChannelReplies replies;

    InvitationResource(Invitations invitations, ChannelViews views, ChannelReplies replies) {
        this.invitations = invitations;
        this.views = views;
        this.replies = replies;
    }

    @POST
    @Path("channels/{id}/invitations")
    public Uni<Envelope<Invitation>> create(
            @Context CallContext call,
            @RestPath String id,
            @RestHeader(InternalEndpoint.IDEMPOTENCY_HEADER) @Nullable String key,
            InvitationRequest request) {
        Caller.User editor = userOf(call);
        long channelId = Ids.of("channel", id);
        return invitations
                .create(editor, channelId, request, IdempotencyKey.of(editor, key, new Keyed(channelId, request)))
                .map(Envelope::ok);
    }

    @GET
    @Path("channels/{id}/invitations")
    public Uni<Envelope<List<Page.Item<Invitation>>>> list(@Context CallContext call, @RestPath String id) {
        Window window = PageRequest.of(call.query()).window();
        return invitations
                .list(userOf(call), Ids.of("channel", id))
                .map(live -> Envelope.paged(window.select(live, Invitation::id)));
    }

    @DELETE
    @Path("channels/{id}/invitations/{invitation}")
    public Uni<Envelope<Invitation>> revoke(
            @Context CallContext call, @RestPath String id, @RestPath String invitation) {
        return invitations
                .revoke(userOf(call), Ids.of("channel", id), invitation)
                .map(Envelope::ok);
    }

    @POST
    @Path("invitations/{code}/accept")
    public Uni<Envelope<ChannelView>> accept(@Context CallContext call, @RestPath String code) {
        return replies.to(invitations.accept(userOf(call), code), views.asAskedBy(call));
    }

    private static Caller.User userOf(CallContext call) {
        return call.caller().requireUser(Scope.PUBLIC_MESSAGES);
    }
}
