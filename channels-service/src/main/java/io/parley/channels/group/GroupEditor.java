package io.parley.channels.group;

import static java.util.Objects.requireNonNull;

import io.parley.access.Caller;
import io.parley.access.Workspace;
import io.parley.channels.client.Admins;
import io.parley.channels.workspace.Workspaces;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.CallContext;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes and renames groups. */
@Singleton
class GroupEditor {
    record Request(@Nullable String name, @Nullable String workspace) {}

    private final Pool pool;
    private final GroupStore store;
    private final GroupAccess access;
    private final Workspaces workspaces;
    private final Admins admins;
    private final Limits limits;

    GroupEditor(Pool pool, GroupStore store, GroupAccess access, Workspaces workspaces, Admins admins, Limits limits) {
        this.pool = pool;
        this.store = store;
        this.access = access;
        this.workspaces = workspaces;
        this.admins = admins;
        this.limits = limits;
    }

    /** Keycloak is asked about a user only if they are refused as an ordinary one. */
    Uni<Group> create(CallContext call, Request request, @Nullable String keyHeader) {
        Caller.Identified creator = Admins.requireScoped(call.caller());
        Function<Optional<Workspace>, GroupStore.NewGroup> wanted =
                newGroup(creator, Group.checkName(request.name()), IdempotencyKey.of(creator, keyHeader, request));
        Uni<Group> asAdmin = Uni.createFrom()
                .deferred(() -> workspaces.chosenByAdmin(creator, request.workspace()))
                .chain(workspace -> insert(wanted.apply(workspace), Integer.MAX_VALUE));
        if (!(creator instanceof Caller.User user)) {
            return admins.require(call).replaceWith(asAdmin);
        }
        return workspaces
                .chosenBy(user, request.workspace())
                .chain(workspace -> insert(wanted.apply(workspace), limits.groupsPerCreator()))
                .onFailure(ApiException.withStatus(400, 403))
                .recoverWithUni(refusal ->
                        admins.require(call, () -> (ApiException) refusal).replaceWith(asAdmin));
    }

    Uni<Group> update(CallContext call, long id, Request request) {
        return access.managed(call, id)
                .chain(managed -> request.name() == null
                        ? Unis.just(managed.group())
                        : rename(id, Group.checkName(request.name())));
    }

    Uni<Group> rename(long id, String name) {
        return SqlTransaction.run(
                pool,
                WriteLock.WHOLE_DATABASE,
                transaction -> store.get(transaction.sql(), id)
                        .chain(group -> store.rename(transaction, GroupAccess.existing(group), name)));
    }

    private static Function<Optional<Workspace>, GroupStore.NewGroup> newGroup(
            Caller creator, String name, Optional<IdempotencyKey> key) {
        return workspace -> new GroupStore.NewGroup(
                Group.Kind.GROUP, null, name, creator.userId().orElse(IdempotencyKey.APP), workspace.orElse(null), key);
    }

    private Uni<Group> insert(GroupStore.NewGroup group, int maxPerCreator) {
        return SqlTransaction.run(
                pool,
                WriteLock.WHOLE_DATABASE,
                transaction -> group.idempotencyKey()
                        .map(key -> store.madeWith(transaction.sql(), key))
                        .orElseGet(() -> Unis.just(Optional.empty()))
                        .chain(earlier -> earlier.map(Unis::just)
                                .orElseGet(
                                        () -> store.countCreatedBy(transaction.sql(), requireNonNull(group.creatorId()))
                                                .invoke(count -> checkRoom(count, maxPerCreator))
                                                .chain(() -> store.insert(transaction, group)))));
    }

    private static void checkRoom(int count, int max) {
        if (count >= max) {
            throw ErrorCode.LIMIT_EXCEEDED.exception("A user may have created at most " + max + " groups.");
        }
    }
}
