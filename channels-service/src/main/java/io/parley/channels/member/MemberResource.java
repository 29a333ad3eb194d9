package io.parley.channels.member;

import io.parley.access.Caller;
import io.parley.access.Role;
import io.parley.access.Scope;
import io.parley.api.request.Ids;
import io.parley.api.request.IfMatch;
import io.parley.api.request.InternalEndpoint;
import io.parley.api.request.UserRef;
import io.parley.channels.channel.Channel;
import io.parley.channels.channel.ChannelEdits;
import io.parley.channels.channel.ChannelReplies;
import io.parley.channels.channel.ChannelStore;
import io.parley.channels.channel.ReadableChannels;
import io.parley.channels.view.ChannelView;
import io.parley.channels.view.ChannelViews;
import io.parley.clients.users.UserDirectory;
import io.parley.errors.ApiException;
import io.parley.persistence.IdempotencyKey;
import io.parley.runtime.CallContext;
import io.parley.runtime.Failures;
import io.parley.runtime.Unis;
import io.parley.views.UserView;
import io.parley.views.UserViewContext;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/")
public class MemberResource {
    public record RoleRequest(@Nullable MemberRole role) {}

    public record OwnerRequest(@Nullable UserRef user) {}

    /** What an idempotency key stands for. */
    private record Keyed(String route, long channelId, Object request) {}

    private record OneMember(UserRef user, Role role) {}

    private final ReadableChannels channels;
    private final ChannelStore store;
    private final MemberEditor editor;
    private final OwnerEditor owners;
    private final UserPages users;
    private final UserDirectory directory;
    private final ChannelViews views;
    private final ChannelReplies replies;

    MemberResource(
            ReadableChannels channels,
            ChannelStore store,
            MemberEditor editor,
            OwnerEditor owners,
            UserPages users,
            UserDirectory directory,
            ChannelViews views,
            ChannelReplies replies) {
        this.channels = channels;
        this.store = store;
        this.editor = editor;
        this.owners = owners;
        this.users = users;
        this.directory = directory;
        this.views = views;
        this.replies = replies;
    }

    @GET
    @Path("channels/{id}/members")
    public Uni<Envelope<List<Page.Item<MemberView>>>> list(@Context CallContext call, @RestPath String id) {
        return channels.one(call.caller(), Ids.of("channel", id))
                .chain(channel -> users.of(
                                call,
                                channel.access().members(),
                                channel.access().groupIds())
                        .chain(page -> withRoles(channel, page)))
                .map(Envelope::paged);
    }

    @POST
    @Path("channels/{id}/members")
    public Uni<Envelope<ChannelView>> change(
            @Context CallContext call,
            @RestPath String id,
            @RestHeader(InternalEndpoint.IDEMPOTENCY_HEADER) @Nullable String key,
            @RestHeader(IfMatch.HEADER) @Nullable String ifMatch,
            MemberChanges changes) {
        return replies.to(editor.change(editOf(call, id, key, ifMatch, changes), changes), views.asAskedBy(call));
    }

    @PUT
    @Path("channels/{id}/members/{user}")
    public Uni<Envelope<MemberView>> setRole(
            @Context CallContext call,
            @RestPath String id,
            @RestPath String user,
            @RestHeader(InternalEndpoint.IDEMPOTENCY_HEADER) @Nullable String key,
            @RestHeader(IfMatch.HEADER) @Nullable String ifMatch,
            RoleRequest request) {
        OneMember member = new OneMember(
                MemberRefs.inPath(user, call.caller().requireUser()),
                ApiException.required("role", request.role()).role());
        return reply(call, editor.setRole(editOf(call, id, key, ifMatch, member), member.user(), member.role()));
    }

    @DELETE
    @Path("channels/{id}/members/{user}")
    public Uni<Envelope<MemberView>> remove(
            @Context CallContext call,
            @RestPath String id,
            @RestPath String user,
            @RestHeader(InternalEndpoint.IDEMPOTENCY_HEADER) @Nullable String key,
            @RestHeader(IfMatch.HEADER) @Nullable String ifMatch) {
        OneMember member = new OneMember(MemberRefs.inPath(user, call.caller().requireUser()), Role.NONE);
        ChannelEdits.Edit edit = editOf(call, id, key, ifMatch, member);
        return reply(
                call,
                member.user().equals(new UserRef.ById(edit.editor().id()))
                        ? editor.leave(edit)
                        : editor.setRole(edit, member.user(), Role.NONE));
    }

    @PUT
    @Path("channels/{id}/owner")
    public Uni<Envelope<ChannelView>> handOver(
            @Context CallContext call,
            @RestPath String id,
            @RestHeader(InternalEndpoint.IDEMPOTENCY_HEADER) @Nullable String key,
            @RestHeader(IfMatch.HEADER) @Nullable String ifMatch,
            OwnerRequest request) {
        long channelId = Ids.of("channel", id);
        Optional<IdempotencyKey> checkedKey =
                IdempotencyKey.of(call.caller().requireToken(), key, new Keyed("owner", channelId, request));
        var handOver = new OwnerEditor.Request(
                call, channelId, ApiException.required("user", request.user()), IfMatch.parse(ifMatch), checkedKey);
        return replies.to(owners.handOver(handOver), views.asAskedBy(call));
    }

    private static ChannelEdits.Edit editOf(
            CallContext call, String id, @Nullable String key, @Nullable String ifMatch, Object request) {
        Caller.User user = call.caller().requireUser(Scope.PUBLIC_MESSAGES);
        long channelId = Ids.of("channel", id);
        return new ChannelEdits.Edit(
                user,
                channelId,
                IfMatch.parse(ifMatch),
                IdempotencyKey.of(user, key, new Keyed("members", channelId, request)));
    }

    private Uni<Page<MemberView>> withRoles(Channel channel, Page<UserView> page) {
        return store.resolve(
                        List.of(channel),
                        page.values().stream().map(UserView::id).toList())
                .map(resolved -> resolved.get(0).access())
                .map(access -> page.mapPresent(user -> Optional.of(new MemberView(user, access.roleOf(user.id())))
                        .filter(member -> member.role() != Role.NONE)));
    }

    private Uni<Envelope<MemberView>> reply(CallContext call, Uni<MemberEditor.Changed> write) {
        return write.chain(changed -> replies.showing(
                Unis.just(changed.channel()),
                channel -> directory
                        .userViews(call.caller(), List.of(changed.userId()))
                        .onFailure(Failures::isOutage)
                        .recoverWithItem(UserViewContext.NOBODY)
                        .map(people -> new MemberView(
                                people.view(changed.userId(), call.display()).orElse(null),
                                channel.access().roleOf(changed.userId())))));
    }
}
