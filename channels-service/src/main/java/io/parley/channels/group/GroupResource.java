package io.parley.channels.group;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.request.Ids;
import io.parley.api.request.InternalEndpoint;
import io.parley.channels.client.Admins;
import io.parley.runtime.CallContext;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/")
public class GroupResource {
    private final GroupStore store;
    private final GroupAccess access;
    private final GroupEditor editor;
    private final GroupDeleter deleter;
    private final Admins admins;

    GroupResource(GroupStore store, GroupAccess access, GroupEditor editor, GroupDeleter deleter, Admins admins) {
        this.store = store;
        this.access = access;
        this.editor = editor;
        this.deleter = deleter;
        this.admins = admins;
    }

    @POST
    @Path("groups")
    public Uni<Envelope<GroupView>> create(
            @Context CallContext call,
            @RestHeader(InternalEndpoint.IDEMPOTENCY_HEADER) @Nullable String key,
            GroupEditor.Request request) {
        return editor.create(call, request, key).map(GroupView::of).map(Envelope::ok);
    }

    @GET
    @Path("groups")
    public Uni<Envelope<List<Page.Item<GroupView>>>> list(@Context CallContext call) {
        return Admins.requireScoped(call.caller()) instanceof Caller.User user
                ? page(call, user.id(), null)
                : admins.require(call).chain(() -> page(call, null, null));
    }

    @GET
    @Path("users/me/groups")
    public Uni<Envelope<List<Page.Item<GroupView>>>> own(@Context CallContext call) {
        long userId = call.caller().requireUser(Scope.MESSAGES).id();
        return page(call, userId, userId);
    }

    @GET
    @Path("groups/{id}")
    public Uni<Envelope<GroupView>> get(@Context CallContext call, @RestPath String id) {
        return access.visible(call, Ids.of("group", id)).map(GroupView::of).map(Envelope::ok);
    }

    @PATCH
    @Path("groups/{id}")
    public Uni<Envelope<GroupView>> update(
            @Context CallContext call, @RestPath String id, GroupEditor.Request request) {
        return editor.update(call, Ids.of("group", id), request)
                .map(GroupView::of)
                .map(Envelope::ok);
    }

    @DELETE
    @Path("groups/{id}")
    public Uni<Envelope<GroupView>> delete(@Context CallContext call, @RestPath String id) {
        return access.managedOrDeleted(call, Ids.of("group", id))
                .map(GroupAccess.Managed::group)
                .chain(group -> deleter.delete(group.id()).map(outcome -> Envelope.of(outcome, GroupView.of(group))));
    }

    private Uni<Envelope<List<Page.Item<GroupView>>>> page(
            CallContext call, @Nullable Long viewerId, @Nullable Long memberId) {
        GroupStore.Filter filter =
                new GroupStore.Filter(viewerId, memberId, call.query().text("q").orElse(""));
        return store.page(filter, PageRequest.of(call.query()).window())
                .map(page -> Envelope.paged(page.map(GroupView::of)));
    }
}
