package io.parley.channels.member;

import com.google.common.collect.Maps;
import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.ChannelTypes;
import io.parley.access.Role;
import io.parley.access.Scope;
import io.parley.api.request.UserRef;
import io.parley.channels.channel.Channel;
import io.parley.channels.channel.ChannelEdits;
import io.parley.channels.channel.ChannelStore;
import io.parley.channels.channel.ChannelWriter;
import io.parley.channels.channel.EditStore;
import io.parley.channels.subscription.LostSubscriptions;
import io.parley.channels.workspace.Workspaces;
import io.parley.clients.users.UserLookups;
import io.parley.errors.ApiException;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Changes single members of a channel. */
@Singleton
class MemberEditor {
    /** The channel is ready to decide the user's role. */
    record Changed(Channel channel, long userId) {}

    private final Pool pool;
    private final ChannelStore store;
    private final ChannelEdits edits;
    private final ChannelWriter writer;
    private final LostSubscriptions subscriptions;
    private final Workspaces workspaces;
    private final UserLookups lookups;
    private final Limits limits;

    MemberEditor(
            Pool pool,
            ChannelStore store,
            ChannelEdits edits,
            ChannelWriter writer,
            LostSubscriptions subscriptions,
            Workspaces workspaces,
            UserLookups lookups,
            Limits limits) {
        this.pool = pool;
        this.store = store;
        this.edits = edits;
        this.writer = writer;
        this.subscriptions = subscriptions;
        this.workspaces = workspaces;
        this.lookups = lookups;
        this.limits = limits;
    }

    Uni<Channel> change(ChannelEdits.Edit edit, MemberChanges changes) {
        return edits.make(
                edit,
                seen -> workspaces
                        .resolveIn(seen.access().workspace(), changes.toLookUp(limits))
                        .chain(users -> plan(edit.editor(), seen, changes.roles(users))));
    }

    /** {@code NONE} removes the user. */
    Uni<Changed> setRole(ChannelEdits.Edit edit, UserRef user, Role role) {
        return store.get(edit.channelId(), List.of(edit.editor().id()))
                .invoke(seen -> seen.access().require(Role.READER, edit.editor()))
                .chain(seen -> idIn(seen, user))
                .chain(userId -> edits.make(edit, seen -> plan(edit.editor(), seen, Map.of(userId, role)))
                        .chain(channel -> store.resolve(pool, channel, List.of(userId)))
                        .map(channel -> new Changed(channel, userId)));
    }

    /** One who is no member has left already. A group keeps the channel in its member's inbox. */
    Uni<Changed> leave(ChannelEdits.Edit edit) {
        long userId = edit.editor().id();
        return SqlTransaction.run(
                        pool,
                        WriteLock.WHOLE_DATABASE,
                        transaction -> store.get(transaction.sql(), edit.channelId(), List.of(userId))
                                .invoke(current -> checkReachable(edit.editor(), current.access()))
                                .chain(current -> EditStore.wasMade(transaction.sql(), edit.key())
                                        .chain(made -> made || current.access().roleOf(userId) == Role.NONE
                                                ? Unis.just(current)
                                                : leave(transaction, edit, current))))
                .map(channel -> new Changed(channel, userId));
    }

    private Uni<Channel> leave(SqlTransaction transaction, ChannelEdits.Edit edit, Channel current) {
        long userId = edit.editor().id();
        edit.precondition().check(current.access().version());
        EditStore.remember(transaction, edit.key());
        return writer.save(transaction, current, MemberRules.withRoles(current, Map.of(userId, Role.NONE), limits))
                .call(saved -> saved.access().isMember(userId)
                        ? Unis.done()
                        : subscriptions.afterLeavingChannel(transaction, saved.id(), userId));
    }

    private Uni<ChannelEdits.Plan> plan(Caller.User editor, Channel seen, Map<Long, Role> roles) {
        Set<Long> added = Maps.filterValues(roles, role -> role != Role.NONE).keySet();
        Set<Long> candidates = seen.access().hasType(ChannelTypes.BROADCAST) ? Set.of() : Set.copyOf(added);
        UnaryOperator<Channel> change = current -> {
            // One may have left the workspace since they were looked up.
            if (!added.stream().allMatch(current.access()::existsFor)) {
                throw ApiException.notFound("user");
            }
            return MemberRules.withRoles(current, roles, limits);
        };
        return lookups.inviteesAmong(candidates, editor)
                .map(invitees -> new ChannelEdits.Plan(change, roles.keySet(), invitees));
    }

    /** An id that the channel names passes as it is, even if its account has since been deleted. */
    private Uni<Long> idIn(Channel channel, UserRef user) {
        return user instanceof UserRef.ById byId && channel.access().members().contains(byId.id())
                ? Unis.just(byId.id())
                : workspaces
                        .resolveIn(channel.access().workspace(), List.of(user))
                        .map(users -> MemberRefs.require(users, user));
    }

    private static void checkReachable(Caller.User user, ChannelAccess channel) {
        channel.requireExistsFor(user);
        if (!channel.withinScopeOf(user)) {
            throw Caller.missing(Scope.MESSAGES);
        }
    }
}
