package io.parley.channels.channel;

import com.google.common.collect.Sets;
import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.access.Scope;
import io.parley.api.request.IfMatch;
import io.parley.channels.group.GroupDeleter;
import io.parley.channels.group.GroupStore;
import io.parley.channels.workspace.Workspaces;
import io.parley.clients.users.NamedUsers;
import io.parley.clients.users.UserLookups;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Limits;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Makes channels, changes their lists and annotations as a whole, and deactivates them. */
@Singleton
class ChannelEditor {
    private final Pool pool;
    private final ChannelStore store;
    private final ChannelEdits edits;
    private final ChannelWriter writer;
    private final NewChannels newChannels;
    private final GroupStore groups;
    private final Workspaces workspaces;
    private final UserLookups lookups;
    private final Limits limits;

    ChannelEditor(
            Pool pool,
            ChannelStore store,
            ChannelEdits edits,
            ChannelWriter writer,
            NewChannels newChannels,
            GroupStore groups,
            Workspaces workspaces,
            UserLookups lookups,
            Limits limits) {
        this.pool = pool;
        this.store = store;
        this.edits = edits;
        this.writer = writer;
        this.newChannels = newChannels;
        this.groups = groups;
        this.workspaces = workspaces;
        this.lookups = lookups;
        this.limits = limits;
    }

    Uni<Channel> create(Caller.User owner, ChannelRequest request, Optional<IdempotencyKey> key) {
        String type = TypeRules.checkCreatable(request.type());
        return workspaces
                .chosenBy(owner, request.workspace())
                .map(workspace -> Channel.blank(type, owner.id(), workspace.orElse(null)))
                .chain(blank -> plan(owner, request, blank)
                        .chain(plan -> newChannels.create(plan.change().apply(blank), key, plan.invitees())))
                .chain(channel -> store.resolve(pool, channel, List.of(owner.id())))
                .map(channel -> ChannelEdits.shownAgain(owner, channel));
    }

    Uni<Channel> update(ChannelEdits.Edit edit, ChannelRequest request) {
        return edits.make(edit, seen -> plan(edit.editor(), request, seen));
    }

    Uni<Channel> deactivate(Caller.User owner, long id, IfMatch precondition) {
        return SqlTransaction.run(
                pool,
                WriteLock.WHOLE_DATABASE,
                transaction -> store.get(transaction.sql(), id, List.of(owner.id()))
                        .invoke(current -> checkMayDeactivate(owner, current, precondition))
                        .chain(current -> writer.save(transaction, current, current.deactivated())));
    }

    private static void checkMayDeactivate(Caller.User owner, Channel channel, IfMatch precondition) {
        channel.access().require(Role.OWNER, owner);
        if (channel.isPrivateMessage()) {
            throw ErrorCode.FORBIDDEN.exception("A private-message channel cannot be deactivated.");
        }
        precondition.check(channel.access().version());
    }

    private Uni<ChannelEdits.Plan> plan(Caller.User editor, ChannelRequest request, Channel seen) {
        return workspaces
                .resolveIn(seen.access().workspace(), request.newcomersTo(seen.access(), limits))
                .<UnaryOperator<Channel>>map(users -> current -> apply(editor, request, users, current))
                .chain(change -> {
                    Channel expected = change.apply(seen);
                    Set<Long> candidates = request.subscribesMembersOf(expected)
                            ? expected.access().members()
                            : Set.of();
                    return checkNewGroups(seen.access(), expected.access())
                            .chain(() -> lookups.inviteesAmong(candidates, editor))
                            .map(invitees -> new ChannelEdits.Plan(change, Set.of(), invitees));
                });
    }

    /** One that is deleted after this check is taken off the channel again by {@link GroupDeleter}. */
    private Uni<?> checkNewGroups(ChannelAccess before, ChannelAccess after) {
        Set<Long> added = Sets.difference(after.groupIds(), before.groupIds());
        return groups.existingIn(after.workspace(), added)
                .map(found -> Sets.difference(added, found))
                .invoke(unknown -> {
                    if (!unknown.isEmpty()) {
                        throw ApiException.invalid(
                                "group_ids",
                                "names a group that does not exist: "
                                        + unknown.iterator().next());
                    }
                });
    }

    private Channel apply(Caller.User editor, ChannelRequest request, NamedUsers users, Channel current) {
        Channel changed = request.applyTo(current, users, limits.annotationBytes());
        if (!changed.access().withinScopeOf(editor)) {
            throw Caller.missing(Scope.MESSAGES);
        }
        return changed;
    }
}
