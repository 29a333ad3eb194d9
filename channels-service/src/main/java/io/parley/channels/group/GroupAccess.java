package io.parley.channels.group;

import io.parley.access.Caller;
import io.parley.channels.client.Admins;
import io.parley.channels.workspace.Workspaces;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;

/** Loads a group for a caller. Every user sees the groups of their workspaces, and an administrator sees and manages all. */
@Singleton
class GroupAccess {
    /** {@code asAdmin} is false for a creator, who need not be looked up in Keycloak. */
    record Managed(Group group, boolean asAdmin) {}

    private final Pool pool;
    private final GroupStore store;
    private final Workspaces workspaces;
    private final Admins admins;

    GroupAccess(Pool pool, GroupStore store, Workspaces workspaces, Admins admins) {
        this.pool = pool;
        this.store = store;
        this.workspaces = workspaces;
        this.admins = admins;
    }

    Uni<Group> visible(CallContext call, long id) {
        return visibleOrDeleted(call, id).map(GroupAccess::existing);
    }

    Uni<Managed> managed(CallContext call, long id) {
        return visible(call, id).chain(group -> asManager(call, group));
    }

    /** A deletion can be repeated until the group's row has gone. */
    Uni<Managed> managedOrDeleted(CallContext call, long id) {
        return visibleOrDeleted(call, id).chain(group -> asManager(call, group));
    }

    static Group existing(Group group) {
        if (group.isDeleted()) {
            throw ApiException.notFound("group");
        }
        return group;
    }

    private Uni<Group> visibleOrDeleted(CallContext call, long id) {
        if (!(Admins.requireScoped(call.caller()) instanceof Caller.User user)) {
            return admins.require(call).chain(() -> store.get(pool, id));
        }
        return store.get(pool, id)
                .call(group -> workspaces
                        .includes(group.workspace(), user.id())
                        .chain(inside ->
                                inside ? Unis.done() : admins.require(call, () -> ApiException.notFound("group"))));
    }

    private Uni<Managed> asManager(CallContext call, Group group) {
        group.requireNotFromKeycloak();
        return group.wasCreatedBy(call.caller())
                ? Unis.just(new Managed(group, false))
                : admins.require(
                                call,
                                () -> ErrorCode.FORBIDDEN.exception(
                                        "Only its creator and administrators may change a group."))
                        .replaceWith(new Managed(group, true));
    }
}
