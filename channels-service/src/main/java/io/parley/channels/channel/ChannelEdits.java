package io.parley.channels.channel;

import com.google.common.collect.Sets;
import io.parley.access.Caller;
import io.parley.access.Role;
import io.parley.api.request.IfMatch;
import io.parley.channels.subscription.SubscriptionStore;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Carries out an editor's change to a channel. Whatever must be asked of {@code auth} is asked first, so that the
 * transaction, which holds the database's lock, waits for nothing but the database.
 */
@Singleton
public class ChannelEdits {
    public record Edit(Caller.User editor, long channelId, IfMatch precondition, Optional<IdempotencyKey> key) {}

    /**
     * A request, with the answers that applying it needs.
     *
     * @param change gets the channel as it is under the lock
     * @param concerned the users whose roles the change, or its reply, looks at
     * @param invitees those to subscribe
     */
    public record Plan(UnaryOperator<Channel> change, Set<Long> concerned, Set<Long> invitees) {}

    private final Pool pool;
    private final ChannelStore store;
    private final ChannelWriter writer;
    private final SubscriptionStore subscriptions;

    ChannelEdits(Pool pool, ChannelStore store, ChannelWriter writer, SubscriptionStore subscriptions) {
        this.pool = pool;
        this.store = store;
        this.writer = writer;
        this.subscriptions = subscriptions;
    }

    /** Looks twice: once to plan, and again under the lock. */
    public Uni<Channel> make(Edit edit, Function<Channel, Uni<Plan>> planner) {
        return editOnce(
                pool,
                edit,
                Set.of(edit.editor().id()),
                seen -> planner.apply(seen).chain(plan -> carryOut(edit, plan)));
    }

    private Uni<Channel> carryOut(Edit edit, Plan plan) {
        Set<Long> users = Sets.union(
                Sets.union(plan.concerned(), plan.invitees()),
                Set.of(edit.editor().id()));
        return SqlTransaction.run(
                pool,
                WriteLock.WHOLE_DATABASE,
                transaction -> editOnce(
                        transaction.sql(),
                        edit,
                        users,
                        current -> writer.save(
                                        transaction, current, plan.change().apply(current))
                                .chain(saved -> store.resolve(transaction.sql(), saved, users))
                                .call(saved -> subscriptions.invite(transaction, saved.access(), plan.invitees()))
                                .invoke(() -> EditStore.remember(transaction, edit.key()))));
    }

    /** Goes on to the edit if the user may make it, and their key has not made it already. */
    private Uni<Channel> editOnce(SqlClient sql, Edit edit, Set<Long> users, Function<Channel, Uni<Channel>> next) {
        return store.get(sql, edit.channelId(), users)
                .invoke(current -> current.access().requireExistsFor(edit.editor()))
                .chain(current -> EditStore.wasMade(sql, edit.key())
                        .chain(made -> made
                                ? Unis.just(shownAgain(edit.editor(), current))
                                : next.apply(editable(edit, current))));
    }

    /** A retry shows the channel as it is now, which the user or their token may no longer reach. */
    static Channel shownAgain(Caller.User user, Channel channel) {
        channel.access().require(Role.READER, user);
        return channel;
    }

    private static Channel editable(Edit edit, Channel channel) {
        channel.access().require(Role.EDITOR, edit.editor());
        channel.access().requireActive();
        edit.precondition().check(channel.access().version());
        return channel;
    }
}
