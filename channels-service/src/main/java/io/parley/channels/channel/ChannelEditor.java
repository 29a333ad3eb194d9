package io.parley.channels.channel;

import io.parley.access.Caller;
import io.parley.access.Role;
import io.parley.access.Scope;
import io.parley.channels.subscription.Invitations;
import io.parley.channels.subscription.SubscriptionStore;
import io.parley.database.IdempotencyKey;
import io.parley.database.Transaction;
import io.parley.database.Turn;
import io.parley.directory.Directory;
import io.parley.directory.NamedUsers;
import io.parley.errors.Problem;
import io.parley.service.Limits;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;

/**
 * Makes and changes channels. Whatever must be asked of {@code auth} is asked first, so that the transaction, which
 * holds the database's turn, waits for nothing but the database.
 */
@Singleton
class ChannelEditor {
    /** A request, with the answers that applying it needs. */
    private record Plan(Caller.User editor, ChannelRequest request, NamedUsers users, Set<Long> invitees) {}

    private final ChannelStore store;
    private final SubscriptionStore subscriptions;
    private final Invitations invitations;
    private final Directory directory;
    private final Limits limits;

    ChannelEditor(
            ChannelStore store,
            SubscriptionStore subscriptions,
            Invitations invitations,
            Directory directory,
            Limits limits) {
        this.store = store;
        this.subscriptions = subscriptions;
        this.invitations = invitations;
        this.directory = directory;
        this.limits = limits;
    }

    Uni<Channel> create(Caller.User owner, ChannelRequest request, Optional<IdempotencyKey> key) {
        Channel blank = Channel.blank(TypeRules.checkCreatable(request.type()), owner.id());
        return plan(owner, request, blank)
                .chain(plan -> Transaction.run(
                        Turn.WHOLE_DATABASE,
                        transaction -> madeWith(key)
                                .chain(earlier -> earlier.map(Unis::just)
                                        .orElseGet(() -> insert(transaction, plan, blank, key)))));
    }

    Uni<Channel> update(Caller.User editor, long id, ChannelRequest request) {
        return editable(editor, id)
                .chain(current -> plan(editor, request, current))
                .chain(plan -> Transaction.run(
                        Turn.WHOLE_DATABASE,
                        transaction -> editable(editor, id)
                                .chain(current -> save(transaction, current, apply(plan, current)))
                                .call(saved -> subscriptions.invite(transaction, saved.access(), plan.invitees()))));
    }

    Uni<Channel> deactivate(Caller.User owner, long id) {
        return Transaction.run(
                Turn.WHOLE_DATABASE,
                transaction -> store.get(id)
                        .invoke(current -> checkMayDeactivate(owner, current))
                        .chain(current -> save(transaction, current, current.deactivated())));
    }

    private Uni<Channel> editable(Caller.User editor, long id) {
        return store.get(id).invoke(channel -> {
            channel.access().require(Role.EDITOR, editor);
            channel.access().requireActive();
        });
    }

    private static void checkMayDeactivate(Caller.User owner, Channel channel) {
        channel.access().require(Role.OWNER, owner);
        if (channel.isPrivateMessage()) {
            throw Problem.FORBIDDEN.because("A private-message channel cannot be deactivated.");
        }
    }

    private Uni<Plan> plan(Caller.User editor, ChannelRequest request, Channel current) {
        return directory.resolve(request.newcomersTo(current.access())).chain(users -> {
            Channel expected = apply(new Plan(editor, request, users, Set.of()), current);
            Set<Long> candidates =
                    request.subscribesMembersOf(expected) ? expected.access().members() : Set.of();
            return invitations
                    .acceptedBy(candidates, editor)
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

    private Uni<Optional<Channel>> madeWith(Optional<IdempotencyKey> key) {
        return key.map(store::madeWith).orElseGet(() -> Unis.just(Optional.empty()));
    }

    private Uni<Channel> insert(Transaction transaction, Plan plan, Channel blank, Optional<IdempotencyKey> key) {
        return store.insert(transaction, apply(plan, blank), key)
                .call(stored -> subscriptions.invite(transaction, stored.access(), plan.invitees()));
    }

    private Uni<Channel> save(Transaction transaction, Channel current, Channel changed) {
        if (changed.equals(current)) {
            return Unis.just(current);
        }
        return store.replace(transaction, changed)
                .call(saved -> subscriptions.endThoseShutOut(transaction, saved.access()));
    }
}
