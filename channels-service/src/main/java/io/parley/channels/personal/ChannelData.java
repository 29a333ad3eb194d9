package io.parley.channels.personal;

import io.parley.access.Membership;
import io.parley.channels.channel.DeletedUserRemover;
import io.parley.channels.group.GroupStore;
import io.parley.channels.group.MembershipWriter;
import io.parley.events.Event;
import io.parley.events.SubscriptionEvent;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.persistence.personal.PersonalData;
import io.parley.persistence.personal.Purge;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;

@Singleton
final class ChannelData implements PersonalData {
    private static final String UNSUBSCRIBE =
            Purge.deleteBatch("subscription", "user_id = $1") + " returning channel_id, user_id";

    private static final String FORGET_CREATOR =
            "update user_group set creator_id = null, idempotency_key = null, request_digest = null where creator_id = $1";

    private static final int GROUPS_PER_TRANSACTION = 20;

    private final Pool pool;
    private final DeletedUserRemover departures;
    private final GroupStore groups;
    private final MembershipWriter memberships;

    ChannelData(Pool pool, DeletedUserRemover departures, GroupStore groups, MembershipWriter memberships) {
        this.pool = pool;
        this.groups = groups;
        this.memberships = memberships;
        this.departures = departures;
    }

    @Override
    public List<Purge> purges() {
        return List.of(
                new Purge.InSql("subscription where user_id = $1", UNSUBSCRIBE, ChannelData::ending),
                Purge.deleting("mute", "user_id = $1"),
                Purge.deleting("edit", "user_id = $1"),
                departures.fromOwnChannels(),
                departures.fromAcls(),
                Purge.deleting("former_key", "user_id = $1"),
                Purge.deleting("opt_out", "user_id = $1"),
                Purge.deleting("invitation", "creator_id = $1"),
                Purge.deleting("invitation_use", "user_id = $1"),
                Purge.deleting("pending_removal", "user_id = $1"),
                Purge.silently("user_group where creator_id = $1", FORGET_CREATOR),
                new Purge.InCode("membership where user_id = $1 and state <> 'REMOVED'", this::leaveSomeGroups),
                // Each copy erases its own.
                Purge.deleting("membership", "user_id = $1"));
    }

    @Override
    public WriteLock lockOf(long userId) {
        return WriteLock.WHOLE_DATABASE;
    }

    private Uni<Void> leaveSomeGroups(long userId) {
        return SqlTransaction.run(
                pool,
                WriteLock.WHOLE_DATABASE,
                transaction -> groups.allOf(transaction.sql(), userId)
                        .map(all -> all.stream().limit(GROUPS_PER_TRANSACTION).toList())
                        .chain(some -> Unis.inOrder(
                                some,
                                group -> memberships.set(
                                        transaction, group, List.of(userId), Membership.State.REMOVED))));
    }

    private static Optional<Event> ending(Row row) {
        return Optional.of(new SubscriptionEvent.Ended(row.getLong("channel_id"), Set.of(row.getLong("user_id"))));
    }
}
