package io.parley.channels.member;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.access.Scope;
import io.parley.api.request.IfMatch;
import io.parley.api.request.UserRef;
import io.parley.channels.channel.Channel;
import io.parley.channels.channel.ChannelStore;
import io.parley.channels.channel.ChannelWriter;
import io.parley.channels.channel.EditStore;
import io.parley.channels.client.Admins;
import io.parley.channels.workspace.Workspaces;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Hands a channel to one of its members, for its owner or an administrator. */
@Singleton
class OwnerEditor {
    record Request(CallContext call, long channelId, UserRef to, IfMatch precondition, Optional<IdempotencyKey> key) {
        Caller caller() {
            return call.caller();
        }
    }

    private final Pool pool;
    private final ChannelStore store;
    private final ChannelWriter writer;
    private final Workspaces workspaces;
    private final Admins admins;

    OwnerEditor(Pool pool, ChannelStore store, ChannelWriter writer, Workspaces workspaces, Admins admins) {
        this.pool = pool;
        this.store = store;
        this.writer = writer;
        this.workspaces = workspaces;
        this.admins = admins;
    }

    /** A retry with the same key succeeds for a former owner who still reads the channel. */
    Uni<Channel> handOver(Request request) {
        return store.get(request.channelId(), request.caller().userId().stream().toList())
                .chain(seen -> EditStore.wasMade(pool, request.key())
                        .chain(made -> isAdminWithout(made ? Role.READER : Role.OWNER, request.call(), seen.access())
                                .chain(asAdmin -> made ? Unis.just(seen) : lookUpAndSave(request, seen, asAdmin))));
    }

    /** Refuses a caller who has neither the role nor an administrator's. */
    private Uni<Boolean> isAdminWithout(Role needed, CallContext call, ChannelAccess channel) {
        Caller caller = call.caller();
        if (caller instanceof Caller.User && channel.roleOf(caller, Set.of()).includes(needed)) {
            return Unis.just(false);
        }
        Uni<Boolean> isAdmin = caller instanceof Caller.User user && !user.has(Scope.MESSAGES)
                ? Unis.just(false)
                : admins.includes(call);
        return isAdmin.invoke(yes -> requireOwnerUnless(yes, caller, channel));
    }

    private Uni<Channel> lookUpAndSave(Request request, Channel seen, boolean asAdmin) {
        return workspaces
                .resolveIn(seen.access().workspace(), List.of(request.to()))
                .map(users -> users.require("user", request.to()).id())
                .chain(owner -> SqlTransaction.run(
                        pool, WriteLock.WHOLE_DATABASE, transaction -> save(transaction, request, owner, asAdmin)));
    }

    private Uni<Channel> save(SqlTransaction transaction, Request request, long owner, boolean asAdmin) {
        List<Long> concerned = Stream.concat(request.caller().userId().stream(), Stream.of(owner))
                .toList();
        return store.get(transaction.sql(), request.channelId(), concerned)
                .chain(current -> EditStore.wasMade(transaction.sql(), request.key())
                        .chain(made -> {
                            if (made) {
                                return Unis.just(current);
                            }
                            requireOwnerUnless(asAdmin, request.caller(), current.access());
                            current.access().requireActive();
                            request.precondition().check(current.access().version());
                            EditStore.remember(transaction, request.key());
                            return writer.save(transaction, current, MemberRules.handedOver(current, owner));
                        }));
    }

    private static void requireOwnerUnless(boolean isAdmin, Caller caller, ChannelAccess channel) {
        if (!isAdmin) {
            channel.require(Role.OWNER, caller, Set.of());
        }
    }
}
