package io.parley.auth.relation;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.auth.mirror.UserFinder;
import io.parley.auth.workspace.VisibleUsers;
import io.parley.runtime.CallContext;
import io.parley.views.UserView;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jboss.resteasy.reactive.RestPath;

@Path("/users")
public class RelationResource {
    private final RelationChanges changes;
    private final RelationLists lists;
    private final UserFinder finder;
    private final UserViews views;
    private final VisibleUsers visible;

    RelationResource(
            RelationChanges changes, RelationLists lists, UserFinder finder, UserViews views, VisibleUsers visible) {
        this.visible = visible;
        this.changes = changes;
        this.lists = lists;
        this.finder = finder;
        this.views = views;
    }

    @POST
    @Path("{user}/mute")
    public Uni<Envelope<UserView>> mute(@Context CallContext call, @RestPath String user) {
        return set(call, user, RelationKind.MUTE, true);
    }

    @DELETE
    @Path("{user}/mute")
    public Uni<Envelope<UserView>> unmute(@Context CallContext call, @RestPath String user) {
        return set(call, user, RelationKind.MUTE, false);
    }

    @POST
    @Path("{user}/block")
    public Uni<Envelope<UserView>> block(@Context CallContext call, @RestPath String user) {
        return set(call, user, RelationKind.BLOCK, true);
    }

    @DELETE
    @Path("{user}/block")
    public Uni<Envelope<UserView>> unblock(@Context CallContext call, @RestPath String user) {
        return set(call, user, RelationKind.BLOCK, false);
    }

    @GET
    @Path("{user}/muted")
    public Uni<Envelope<List<UserView>>> muted(@Context CallContext call, @RestPath String user) {
        return list(call, user, RelationKind.MUTE);
    }

    @GET
    @Path("{user}/blocked")
    public Uni<Envelope<List<UserView>>> blocked(@Context CallContext call, @RestPath String user) {
        return list(call, user, RelationKind.BLOCK);
    }

    @GET
    @Path("muted/ids")
    public Uni<Envelope<Map<Long, Set<Long>>>> mutedIds(@Context CallContext call) {
        return ids(call, RelationKind.MUTE);
    }

    @GET
    @Path("blocked/ids")
    public Uni<Envelope<Map<Long, Set<Long>>>> blockedIds(@Context CallContext call) {
        return ids(call, RelationKind.BLOCK);
    }

    private Uni<Envelope<UserView>> set(CallContext call, String target, RelationKind kind, boolean on) {
        Caller.User user = call.caller().requireUser(Scope.FOLLOW);
        return finder.idOf(target, user)
                .call(targetId -> changes.set(user.id(), targetId, kind, on))
                .chain(targetId -> views.one(call, targetId))
                .map(Envelope::ok);
    }

    private Uni<Envelope<List<UserView>>> list(CallContext call, String user, RelationKind kind) {
        Caller.Identified caller = call.caller().requireToken();
        return finder.idOf(user, caller)
                .chain(userId -> lists.of(caller, userId, kind))
                .chain(targetIds -> visible.among(caller, targetIds))
                .chain(targetIds -> views.many(call, new TreeSet<>(targetIds)))
                .map(Envelope::ok);
    }

    private Uni<Envelope<Map<Long, Set<Long>>>> ids(CallContext call, RelationKind kind) {
        return lists.of(call.caller().requireApp(), call.query().ids("ids"), kind)
                .map(Envelope::ok);
    }
}
