package io.parley.channels.group;

import io.parley.api.request.Ids;
import io.parley.api.request.InternalEndpoint;
import io.parley.channels.member.MemberRefs;
import io.parley.channels.member.UserPages;
import io.parley.channels.replication.MembershipReplicator;
import io.parley.channels.replication.Replication;
import io.parley.runtime.CallContext;
import io.parley.views.UserView;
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
import java.util.Set;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/groups/{id}/members")
public class GroupMemberResource {
    private final GroupAccess access;
    private final GroupMemberEditor editor;
    private final UserPages users;
    private final MembershipReplicator replicator;

    GroupMemberResource(
            GroupAccess access, GroupMemberEditor editor, UserPages users, MembershipReplicator replicator) {
        this.access = access;
        this.editor = editor;
        this.users = users;
        this.replicator = replicator;
    }

    @GET
    public Uni<Envelope<List<Page.Item<UserView>>>> list(@Context CallContext call, @RestPath String id) {
        return access.visible(call, Ids.of("group", id))
                .chain(group -> users.of(call, Set.of(), Set.of(group.id())))
                .map(Envelope::paged);
    }

    @POST
    public Uni<Envelope<GroupView>> change(
            @Context CallContext call,
            @RestPath String id,
            @RestHeader(InternalEndpoint.IDEMPOTENCY_HEADER) @Nullable String key,
            GroupChanges changes) {
        return reply(editor.change(call, Ids.of("group", id), changes, key));
    }

    @PUT
    @Path("{user}")
    public Uni<Envelope<GroupView>> add(@Context CallContext call, @RestPath String id, @RestPath String user) {
        return reply(editor.changeOne(
                call, Ids.of("group", id), MemberRefs.inPath(user, call.caller().requireToken()), true));
    }

    @DELETE
    @Path("{user}")
    public Uni<Envelope<GroupView>> remove(@Context CallContext call, @RestPath String id, @RestPath String user) {
        return reply(editor.changeOne(
                call, Ids.of("group", id), MemberRefs.inPath(user, call.caller().requireToken()), false));
    }

    private Uni<Envelope<GroupView>> reply(Uni<Group> write) {
        return write.chain(group -> Replication.outcomeOf(replicator.afterGroupChange())
                .map(outcome -> Envelope.of(outcome, GroupView.of(group))));
    }
}
