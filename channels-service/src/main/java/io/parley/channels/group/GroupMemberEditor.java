package io.parley.channels.group;

import static java.util.stream.Collectors.toSet;

import io.parley.access.Caller;
import io.parley.access.Membership.State;
import io.parley.access.Workspace;
import io.parley.api.request.UserRef;
import io.parley.channels.channel.EditStore;
import io.parley.channels.member.MemberRefs;
import io.parley.channels.workspace.Workspaces;
import io.parley.clients.users.NamedUsers;
import io.parley.clients.users.UserLookups;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.persistence.membership.MembershipQueries;
import io.parley.runtime.CallContext;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds users to a group and removes them, all or none. */
@Singleton
class GroupMemberEditor {
    /** What an idempotency key stands for. */
    private record Batch(long groupId, GroupChanges changes) {}

    private final Pool pool;
    private final GroupStore store;
    private final GroupAccess access;
    private final MembershipStore members;
    private final MembershipWriter writer;
    private final MembershipQueries memberships;
    private final Workspaces workspaces;
    private final UserLookups lookups;
    private final Limits limits;

    GroupMemberEditor(
            Pool pool,
            GroupStore store,
            GroupAccess access,
            MembershipStore members,
            MembershipWriter writer,
            MembershipQueries memberships,
            Workspaces workspaces,
            UserLookups lookups,
            Limits limits) {
        this.pool = pool;
        this.store = store;
        this.access = access;
        this.members = members;
        this.writer = writer;
        this.memberships = memberships;
        this.workspaces = workspaces;
        this.lookups = lookups;
        this.limits = limits;
    }

    Uni<Group> change(CallContext call, long id, GroupChanges changes, @Nullable String keyHeader) {
        List<UserRef> named = MemberRefs.toLookUp(changes.added(), changes.removed(), limits);
        Optional<IdempotencyKey> key =
                IdempotencyKey.of(call.caller().requireToken(), keyHeader, new Batch(id, changes));
        return access.managed(call, id)
                .chain(managed -> workspaces
                        .resolveIn(managed.group().workspace(), named)
                        .chain(users -> change(call, managed, changes, users, key)));
    }

    /** For a user in the path. Any member may leave. */
    Uni<Group> changeOne(CallContext call, long id, UserRef user, boolean add) {
        if (!add && call.caller() instanceof Caller.User self && user.equals(new UserRef.ById(self.id()))) {
            return access.visible(call, id)
                    .invoke(Group::requireNotFromKeycloak)
                    .chain(group -> write(
                            new GroupAccess.Managed(group, false), Map.of(self.id(), State.REMOVED), Optional.empty()));
        }
        GroupChanges changes = add ? GroupChanges.adding(user) : GroupChanges.removing(user);
        List<UserRef> named = MemberRefs.toLookUp(changes.added(), changes.removed(), limits);
        return access.managed(call, id)
                .chain(managed -> workspaces
                        .resolveIn(managed.group().workspace(), named)
                        .invoke(users -> named.forEach(one -> MemberRefs.require(users, one)))
                        .chain(users -> change(call, managed, changes, users, Optional.empty())));
    }

    private Uni<Group> change(
            CallContext call,
            GroupAccess.Managed managed,
            GroupChanges changes,
            NamedUsers users,
            Optional<IdempotencyKey> key) {
        Set<Long> added = changes.added().stream()
                .map(user -> users.require("add", user).id())
                .collect(toSet());
        Map<Long, State> wanted = new HashMap<>();
        MemberRefs.idsToRemove(changes.removed(), users, added).forEach(user -> wanted.put(user, State.REMOVED));
        Uni<Set<Long>> subscribed = managed.asAdmin()
                ? Unis.just(added)
                : lookups.inviteesAmong(added, call.caller().requireUser());
        return subscribed
                .invoke(willing -> added.forEach(
                        user -> wanted.put(user, willing.contains(user) ? State.SUBSCRIBED : State.MEMBER)))
                .chain(() -> write(managed, wanted, key));
    }

    private Uni<Group> write(GroupAccess.Managed managed, Map<Long, State> wanted, Optional<IdempotencyKey> key) {
        long id = managed.group().id();
        return SqlTransaction.run(
                        pool,
                        WriteLock.WHOLE_DATABASE,
                        transaction -> EditStore.wasMade(transaction.sql(), key)
                                .chain(made -> made
                                        ? Unis.done()
                                        : apply(transaction, managed, wanted)
                                                .invoke(() -> EditStore.remember(transaction, key))))
                .chain(() -> store.get(pool, id));
    }

    private Uni<Void> apply(SqlTransaction transaction, GroupAccess.Managed managed, Map<Long, State> wanted) {
        return store.get(transaction.sql(), managed.group().id())
                .map(GroupAccess::existing)
                .chain(group -> writer.compare(transaction, group, wanted)
                        .invoke(difference -> checkSize(group, difference))
                        .call(difference -> checkNewcomers(
                                transaction, group, MembershipWriter.usersIn(difference.added()), managed.asAdmin()))
                        .chain(difference -> writer.apply(transaction, group, difference)));
    }

    private void checkSize(Group group, MembershipWriter.Difference difference) {
        if (difference.growth() > 0 && group.memberCount() + difference.growth() > limits.groupMembers()) {
            throw ErrorCode.LIMIT_EXCEEDED.exception("A group may hold at most " + limits.groupMembers() + " users.");
        }
    }

    /** Under the lock, so that nobody joins a group just after leaving its workspace. */
    private Uni<?> checkNewcomers(SqlTransaction transaction, Group group, Set<Long> userIds, boolean byAdmin) {
        List<Long> workspace =
                Stream.ofNullable(group.workspace()).map(Workspace::id).toList();
        return memberships
                .among(transaction.sql(), workspace, userIds)
                .invoke(known -> {
                    if (!workspace.isEmpty() && known.sizeOf(workspace) < userIds.size()) {
                        throw ApiException.notFound("user");
                    }
                })
                .chain(() -> byAdmin || userIds.isEmpty()
                        ? Unis.just(Map.<Long, Integer>of())
                        : members.groupCountsOf(transaction.sql(), userIds))
                .invoke(counts -> counts.forEach(this::checkRoom));
    }

    private void checkRoom(long userId, int groups) {
        if (groups >= limits.groupsPerUser()) {
            throw ErrorCode.LIMIT_EXCEEDED.exception(
                    "User " + userId + " may be in at most " + limits.groupsPerUser() + " groups.");
        }
    }
}
