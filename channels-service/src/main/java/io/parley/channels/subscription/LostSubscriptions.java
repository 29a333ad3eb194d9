package io.parley.channels.subscription;

import static java.util.stream.Collectors.groupingBy;

import io.parley.access.ChannelAccess;
import io.parley.access.Role;
import io.parley.access.Workspace;
import io.parley.channels.channel.ChannelStore;
import io.parley.channels.subscription.SubscriptionChanges.SubscriptionKey;
import io.parley.events.SubscriptionEvent;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.membership.MembershipQueries;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Ends the subscriptions of users who lose access, within the transaction that takes it away. */
@Singleton
public class LostSubscriptions {
    private static final String SELECT = "select channel_id, user_id from subscription ";
    private static final String OF_UNNAMED =
            SELECT + "where channel_id = $1 and user_id not in (select unnest($2::bigint[]))";
    private static final String THROUGH_GROUP =
            SELECT + "join channel_group using (channel_id) where group_id = $1 and user_id = any($2)";
    private static final String IN_WORKSPACE = SELECT
            + "join channel c on c.id = channel_id where coalesce(workspace_id, %d) = $1 and user_id = $2"
                    .formatted(Workspace.DEFAULT.id());
    private static final String OWN = SELECT + "where channel_id = $1 and user_id = $2";

    private final ChannelStore channels;
    private final MembershipQueries memberships;

    LostSubscriptions(ChannelStore channels, MembershipQueries memberships) {
        this.channels = channels;
        this.memberships = memberships;
    }

    public Uni<Void> afterChange(SqlTransaction transaction, ChannelAccess channel) {
        if (channel.isInactive()) {
            return find(transaction, OF_UNNAMED, channel.id(), Sql.ids(Set.of()))
                    .chain(all -> end(transaction, all));
        }
        if (channel.openToAllUsers()) {
            return Unis.done();
        }
        return find(transaction, OF_UNNAMED, channel.id(), Sql.ids(channel.members()))
                .chain(unnamed -> memberships
                        .resolve(transaction.sql(), List.of(channel), usersOf(unnamed))
                        .chain(resolved -> endShutOut(transaction, resolved.get(0), unnamed)));
    }

    /** They keep those of channels that they may still read in another way. */
    public Uni<Void> afterLeavingGroup(SqlTransaction transaction, long groupId, Set<Long> userIds) {
        return find(transaction, THROUGH_GROUP, groupId, Sql.ids(userIds))
                .map(keys -> keys.stream().collect(groupingBy(SubscriptionKey::channelId)))
                .chain(byChannel -> Unis.inOrder(
                        byChannel.entrySet(),
                        channel -> channels.get(transaction.sql(), channel.getKey(), usersOf(channel.getValue()))
                                .chain(resolved -> endShutOut(transaction, resolved.access(), channel.getValue()))));
    }

    public Uni<Void> afterLeavingWorkspace(SqlTransaction transaction, long workspaceId, long userId) {
        return find(transaction, IN_WORKSPACE, workspaceId, userId).chain(keys -> end(transaction, keys));
    }

    /** For one who leaves a channel that is open to them anyway. */
    public Uni<Void> afterLeavingChannel(SqlTransaction transaction, long channelId, long userId) {
        return find(transaction, OWN, channelId, userId).chain(keys -> end(transaction, keys));
    }

    private static Uni<List<SubscriptionKey>> find(SqlTransaction transaction, String query, long id, Object users) {
        return Sql.list(
                transaction.sql(), query, row -> new SubscriptionKey(row.getLong(0), row.getLong(1)), id, users);
    }

    private static Uni<Void> endShutOut(SqlTransaction transaction, ChannelAccess channel, List<SubscriptionKey> keys) {
        return end(
                transaction,
                keys.stream()
                        .filter(key -> !channel.roleOf(key.userId()).includes(Role.READER))
                        .toList());
    }

    private static Uni<Void> end(SqlTransaction transaction, List<SubscriptionKey> keys) {
        return keys.isEmpty()
                ? Unis.done()
                : Sql.update(
                                transaction.sql(),
                                SubscriptionStore.DELETE_SUBSCRIPTIONS,
                                SubscriptionStore.KEYS.parametersOf(keys))
                        .chain(() ->
                                transaction.publish(SubscriptionChanges.eventsOf(keys, SubscriptionEvent.Ended::new)));
    }

    private static List<Long> usersOf(List<SubscriptionKey> keys) {
        return keys.stream().map(SubscriptionKey::userId).toList();
    }
}
