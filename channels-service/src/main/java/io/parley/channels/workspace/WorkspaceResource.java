package io.parley.channels.workspace;

import io.parley.api.request.UserRef;
import io.parley.channels.client.Admins;
import io.parley.channels.group.Group;
import io.parley.channels.group.GroupStore;
import io.parley.channels.group.GroupView;
import io.parley.channels.member.MemberRefs;
import io.parley.channels.member.UserPages;
import io.parley.channels.replication.MembershipReplicator;
import io.parley.channels.replication.Replication;
import io.parley.clients.users.UserLookups;
import io.parley.runtime.CallContext;
import io.parley.text.Unicode;
import io.parley.views.UserView;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/")
public class WorkspaceResource {
    public record Request(@Nullable String name) {}

    public record View(String key, String name, GroupView.Counts counts, Instant createdAt) {
        static View of(Group workspace) {
            return new View(
                    workspace.asWorkspace().key(),
                    workspace.name(),
                    new GroupView.Counts(workspace.memberCount()),
                    workspace.createdAt());
        }
    }

    private final Admins admins;
    private final GroupStore store;
    private final WorkspaceEditor editor;
    private final UserLookups lookups;
    private final UserPages users;
    private final MembershipReplicator replicator;

    WorkspaceResource(
            Admins admins,
            GroupStore store,
            WorkspaceEditor editor,
            UserLookups lookups,
            UserPages users,
            MembershipReplicator replicator) {
        this.admins = admins;
        this.store = store;
        this.editor = editor;
        this.lookups = lookups;
        this.users = users;
        this.replicator = replicator;
    }

    @GET
    @Path("users/me/workspaces")
    public Uni<Envelope<List<View>>> own(@Context CallContext call) {
        return store.workspacesOf(call.caller().requireUser().id())
                .map(own -> Envelope.ok(own.stream().map(View::of).toList()));
    }

    @GET
    @Path("admin/workspaces")
    public Uni<Envelope<List<Page.Item<View>>>> list(@Context CallContext call) {
        return admins.require(call)
                .chain(() -> store.workspaces(PageRequest.of(call.query()).window()))
                .map(page -> Envelope.paged(page.map(View::of)));
    }

    @GET
    @Path("admin/workspaces/{key}")
    public Uni<Envelope<View>> get(@Context CallContext call, @RestPath String key) {
        return workspace(call, key).map(View::of).map(Envelope::ok);
    }

    @PUT
    @Path("admin/workspaces/{key}")
    public Uni<Envelope<View>> save(@Context CallContext call, @RestPath String key, Request request) {
        return admins.require(call)
                .chain(() -> editor.save(key, request.name()))
                .map(View::of)
                .map(Envelope::ok);
    }

    @GET
    @Path("admin/workspaces/{key}/members")
    public Uni<Envelope<List<Page.Item<UserView>>>> members(@Context CallContext call, @RestPath String key) {
        return workspace(call, key)
                .chain(workspace -> users.of(call, Set.of(), Set.of(workspace.id())))
                .map(Envelope::paged);
    }

    @PUT
    @Path("admin/workspaces/{key}/members/{user}")
    public Uni<Envelope<View>> add(@Context CallContext call, @RestPath String key, @RestPath String user) {
        return change(call, key, user, editor::add);
    }

    @DELETE
    @Path("admin/workspaces/{key}/members/{user}")
    public Uni<Envelope<View>> remove(@Context CallContext call, @RestPath String key, @RestPath String user) {
        return change(call, key, user, editor::remove);
    }

    private Uni<Envelope<View>> change(
            CallContext call, String key, String user, BiFunction<Group, Long, Uni<Void>> write) {
        return workspace(call, key)
                .chain(workspace ->
                        idOf(MemberRefs.inPath(user, call.caller())).chain(id -> write.apply(workspace, id)))
                .chain(() -> Replication.outcomeOf(replicator.afterWorkspaceChange()))
                .chain(outcome -> editor.get(key).map(workspace -> Envelope.of(outcome, View.of(workspace))));
    }

    private Uni<Long> idOf(UserRef user) {
        return lookups.resolve(List.of(user)).map(found -> MemberRefs.require(found, user));
    }

    private Uni<Group> workspace(CallContext call, String key) {
        return admins.require(call).chain(() -> editor.get(Unicode.requireStorable("key", key)));
    }
}
