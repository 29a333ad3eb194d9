package io.parley.channels.channel;

import io.parley.access.Caller;
import io.parley.access.Role;
import io.parley.access.Scope;
import io.parley.channels.subscription.SubscriptionStore;
import io.parley.clients.users.NamedUsers;
import io.parley.clients.users.UserLookups;
import io.parley.errors.ErrorCode;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Makes and changes channels. Whatever must be asked of {@code auth} is asked first, so that the transaction, which
 * holds the database's lock, waits for nothing but the database.
 */
@Singleton
class ChannelEditor {
    /** A request, with the answers that applying it needs. */
    private record Plan(Caller.User editor, ChannelRequest request, NamedUsers users, Set<Long> invitees) {}

    private final Pool pool;
    private final ChannelStore store;
    private final NewChannels newChannels;
    private final SubscriptionStore subscriptions;
    private final UserLookups lookups;
    private final Limits limits;

    ChannelEditor(
            Pool pool,
            ChannelStore store,
            NewChannels newChannels,
            SubscriptionStore subscriptions,
            UserLookups lookups,
            Limits limits) {
        this.pool = pool;
        this.store = store;
        this.newChannels = newChannels;
        this.subscriptions = subscriptions;
        this.lookups = lookups;
        this.limits = limits;
    }

    Uni<Channel> create(Caller.User owner, ChannelRequest request, Optional<IdempotencyKey> key) {
        Channel blank = Channel.blank(TypeRules.checkCreatable(request.type()), owner.id());
        return plan(owner, request, blank)
                .chain(plan -> newChannels.create(apply(plan, blank), key, plan.invitees()))
                .chain(channel -> shownAgain(owner, channel));
    }

    /** Looks twice: once to plan, and again under the lock. */
    Uni<Channel> update(Caller.User editor, long id, ChannelRequest request, Optional<IdempotencyKey> key) {
        return editOnce(
                pool, editor, id, key, seen -> plan(editor, request, seen).chain(plan -> carryOut(plan, id, key)));
    }

    Uni<Channel> deactivate(Caller.User owner, long id) {
        return SqlTransaction.run(
                pool,
                WriteLock.WHOLE_DATABASE,
                transaction -> store.get(transaction.sql(), id)
                        .invoke(current -> checkMayDeactivate(owner, current))
                        .chain(current -> save(transaction, current, current.deactivated())));
    }

    private Uni<Channel> carryOut(Plan plan, long id, Optional<IdempotencyKey> key) {
        return SqlTransaction.run(
                pool,
                WriteLock.WHOLE_DATABASE,
                transaction -> editOnce(
                        transaction.sql(),
                        plan.editor(),
                        id,
                        key,
                        current -> save(transaction, current, apply(plan, current))
                                .call(saved -> subscriptions.invite(transaction, saved.access(), plan.invitees()))
                                .invoke(() -> key.ifPresent(spent -> EditStore.remember(transaction, spent)))));
    }

    /** Goes on to the edit if the user may make it, and their key has not made it already. */
    private Uni<Channel> editOnce(
            SqlClient sql,
            Caller.User editor,
            long id,
            Optional<IdempotencyKey> key,
            Function<Channel, Uni<Channel>> edit) {
        return store.get(sql, id)
                .chain(current -> key.map(sent -> EditStore.wasMade(sql, sent))
                        .orElseGet(() -> Unis.just(false))
                        .chain(made -> made ? shownAgain(editor, current) : edit.apply(editable(editor, current))));
    }

    private static Channel editable(Caller.User editor, Channel channel) {
        channel.access().require(Role.EDITOR, editor);
        channel.access().requireActive();
        return channel;
    }

    /** A retry shows the channel as it is now, which the user or their token may no longer reach. */
    private static Uni<Channel> shownAgain(Caller.User user, Channel channel) {
        channel.access().require(Role.READER, user);
        return Unis.just(channel);
    }

    private static void checkMayDeactivate(Caller.User owner, Channel channel) {
        channel.access().require(Role.OWNER, owner);
        if (channel.isPrivateMessage()) {
            throw ErrorCode.FORBIDDEN.exception("A private-message channel cannot be deactivated.");
        }
    }

    private Uni<Plan> plan(Caller.User editor, ChannelRequest request, Channel current) {
        return lookups.resolve(request.newcomersTo(current.access(), limits)).chain(users -> {
            Channel expected = apply(new Plan(editor, request, users, Set.of()), current);
            Set<Long> candidates =
                    request.subscribesMembersOf(expected) ? expected.access().members() : Set.of();
            return lookups.inviteesAmong(candidates, editor)
                    .map(invitees -> new Plan(editor, request, users, invitees));
        });
    }

    private Channel apply(Plan plan, Channel current) {
        Channel changed = plan.request().applyTo(current, plan.users(), limits.annotationBytes());
        if (!changed.access().withinScopeOf(plan.editor())) {
            throw Caller.missing(Scope.MESSAGES);
        }
        return changed;
    }

    private Uni<Channel> save(SqlTransaction transaction, Channel current, Channel changed) {
        if (changed.equals(current)) {
            return Unis.just(current);
        }
        return store.replace(transaction, changed)
                .call(saved -> subscriptions.endThoseShutOut(transaction, saved.access()));
    }
}
