package io.parley.channels.invitation;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.access.Scope;
import io.parley.channels.channel.Channel;
import io.parley.channels.channel.ChannelStore;
import io.parley.channels.channel.ChannelWriter;
import io.parley.channels.member.MemberRules;
import io.parley.channels.subscription.SubscriptionStore;
import io.parley.errors.ApiException;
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
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Editors make, list and revoke a channel's invitations, and any user with a code accepts one. */
@Singleton
class Invitations {
    /** Stands for whoever will accept, to refuse an invitation that nobody could. */
    private static final long ANY_NEWCOMER = Long.MAX_VALUE;

    private final Pool pool;
    private final InvitationStore store;
    private final ChannelStore channels;
    private final ChannelWriter writer;
    private final SubscriptionStore subscriptions;
    private final Limits limits;
    private final Clock clock;

    Invitations(
            Pool pool,
            InvitationStore store,
            ChannelStore channels,
            ChannelWriter writer,
            SubscriptionStore subscriptions,
            Limits limits,
            Clock clock) {
        this.pool = pool;
        this.store = store;
        this.channels = channels;
        this.writer = writer;
        this.subscriptions = subscriptions;
        this.limits = limits;
        this.clock = clock;
    }

    Uni<Invitation> create(
            Caller.User editor, long channelId, InvitationRequest request, Optional<IdempotencyKey> key) {
        return SqlTransaction.run(
                pool,
                WriteLock.WHOLE_DATABASE,
                transaction -> editable(transaction.sql(), editor, channelId)
                        .chain(channel -> key.map(sent -> store.madeWith(transaction.sql(), sent))
                                .orElseGet(() -> Unis.just(Optional.empty()))
                                .chain(earlier -> earlier.map(Unis::just)
                                        .orElseGet(() -> insert(transaction.sql(), editor, channel, request, key)))));
    }

    Uni<List<Invitation>> list(Caller.User editor, long channelId) {
        return editable(pool, editor, channelId).chain(() -> store.liveIn(pool, channelId));
    }

    Uni<Invitation> revoke(Caller.User editor, long channelId, String idOrCode) {
        return SqlTransaction.run(
                pool,
                WriteLock.WHOLE_DATABASE,
                transaction -> editable(transaction.sql(), editor, channelId)
                        .chain(() -> store.revoke(transaction.sql(), channelId, idOrCode)));
    }

    Uni<Channel> accept(Caller.User user, String code) {
        return SqlTransaction.run(
                pool,
                WriteLock.WHOLE_DATABASE,
                transaction -> store.withCode(transaction.sql(), code)
                        .chain(invitation -> Unis.both(
                                        channels.get(
                                                transaction.sql(),
                                                invitation.channelId(),
                                                List.of(user.id(), invitation.creatorId())),
                                        store.wasUsedBy(transaction.sql(), invitation, user.id()),
                                        (channel, usedBefore) ->
                                                join(transaction, user, invitation, channel, usedBefore))
                                .chain(joined -> joined)));
    }

    /** It lowers no role. A user can use it once, so a late retry does not undo their removal. */
    private Uni<Channel> join(
            SqlTransaction transaction, Caller.User user, Invitation invitation, Channel current, boolean usedBefore) {
        ChannelAccess access = current.access();
        checkReachable(user, access);
        if (usedBefore) {
            if (access.roleOf(user.id()) == Role.NONE) {
                throw ErrorCode.GONE.exception("You have used this invitation already.");
            }
            return Unis.just(current);
        }
        invitation.requireUsable(access, clock.instant());
        access.requireActive();
        Role role = invitation.role().role();
        Channel changed = current;
        if (!access.isMember(user.id()) || !access.roleOf(user.id()).includes(role)) {
            changed = MemberRules.withRoles(current, Map.of(user.id(), role), limits);
            store.use(transaction, invitation, user.id());
        }
        return writer.save(transaction, current, changed)
                .call(saved -> subscriptions.invite(transaction, saved.access(), Set.of(user.id())));
    }

    private Uni<Invitation> insert(
            SqlClient sql,
            Caller.User editor,
            Channel channel,
            InvitationRequest request,
            Optional<IdempotencyKey> key) {
        channel.access().requireActive();
        MemberRules.withRoles(
                channel, Map.of(ANY_NEWCOMER, request.roleIn(channel.access()).role()), limits);
        return store.liveIn(sql, channel.id())
                .invoke(live -> checkRoom(live.size()))
                .chain(() -> store.insert(sql, channel.access(), editor.id(), request, key));
    }

    private Uni<Channel> editable(SqlClient sql, Caller.User editor, long channelId) {
        return channels.get(sql, channelId, List.of(editor.id()))
                .invoke(channel -> channel.access().require(Role.EDITOR, editor));
    }

    private void checkRoom(int live) {
        if (live >= limits.invitationsPerChannel()) {
            throw ErrorCode.LIMIT_EXCEEDED.exception(
                    "A channel may have at most " + limits.invitationsPerChannel() + " open invitations.");
        }
    }

    private static void checkReachable(Caller.User user, ChannelAccess channel) {
        if (!channel.existsFor(user.id())) {
            throw ApiException.notFound("invitation");
        }
        if (!channel.withinScopeOf(user)) {
            throw Caller.missing(Scope.MESSAGES);
        }
    }
}
