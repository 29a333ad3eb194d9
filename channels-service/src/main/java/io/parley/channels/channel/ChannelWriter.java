package io.parley.channels.channel;

import com.google.common.collect.Sets;
import io.parley.channels.subscription.LostSubscriptions;
import io.parley.events.ChannelEvent;
import io.parley.events.InboxEvent;
import io.parley.persistence.SqlTransaction;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Stores changes to channels with all that follows from them, in a transaction that has locked the whole database. */
@Singleton
public class ChannelWriter {
    private final ChannelStore store;
    private final LostSubscriptions subscriptions;

    ChannelWriter(ChannelStore store, LostSubscriptions subscriptions) {
        this.store = store;
        this.subscriptions = subscriptions;
    }

    /** A change that changes nothing makes no new version. */
    public Uni<Channel> save(SqlTransaction transaction, Channel current, Channel changed) {
        Set<Long> groupsGone = Sets.difference(groupsWithInboxes(current), groupsWithInboxes(changed));
        return saveAlone(transaction, current, changed)
                .call(() -> leaveInboxes(transaction, List.of(current.id()), groupsGone));
    }

    /** Even an immutable ACL lets the group go. Streams hear of all these channels in one event. */
    public Uni<Void> removeGroup(SqlTransaction transaction, List<Long> channelIds, long groupId) {
        return Unis.inOrder(
                        channelIds,
                        id -> store.get(transaction.sql(), id, List.of())
                                .chain(current -> saveAlone(
                                        transaction,
                                        current,
                                        current.withEachAcl((kind, acl) ->
                                                acl.withGroups(Sets.difference(acl.groupIds(), Set.of(groupId)))))))
                .chain(() -> leaveInboxes(transaction, channelIds, Set.of(groupId)));
    }

    /** If the user owns the channel, it passes to its longest-standing editor, or else has no owner. */
    public Uni<Channel> removeUser(SqlTransaction transaction, Channel current, long userId) {
        Uni<Channel> changed = current.access().ownerId() == userId
                ? store.successorIn(transaction.sql(), current.id()).map(current::withOwner)
                : Unis.just(current);
        return changed.chain(next -> save(transaction, current, next.withoutUser(userId)));
    }

    private Uni<Channel> saveAlone(SqlTransaction transaction, Channel current, Channel changed) {
        if (changed.equals(current)) {
            return Unis.just(current);
        }
        return store.replace(transaction, current, changed)
                .call(saved ->
                        transaction.publish(List.of(new ChannelEvent.Updated(saved.access(), saved.annotations()))))
                .call(saved -> transaction.publish(RoleChanges.between(current.access(), saved.access())))
                .call(saved -> subscriptions.afterChange(transaction, saved.access()));
    }

    private static Uni<Void> leaveInboxes(SqlTransaction transaction, List<Long> channelIds, Set<Long> groupIds) {
        return channelIds.isEmpty() || groupIds.isEmpty()
                ? Unis.done()
                : transaction.publish(
                        List.of(new InboxEvent.Changed(Set.copyOf(channelIds), Set.of(), Set.copyOf(groupIds), true)));
    }

    private static Set<Long> groupsWithInboxes(Channel channel) {
        return channel.access().isInactive() ? Set.of() : channel.access().groupIds();
    }
}
