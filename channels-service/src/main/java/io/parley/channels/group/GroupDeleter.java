package io.parley.channels.group;

import io.parley.access.Membership;
import io.parley.channels.channel.ChannelWriter;
import io.parley.channels.replication.AclReplicator;
import io.parley.channels.replication.Replication;
import io.parley.events.MemberEvent;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.runtime.Unis;
import io.parley.views.envelope.WriteVisibility;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import org.jboss.logging.Logger;

/**
 * Deletes a group by taking it off every channel, which ends its access. Its members' rows then mean nothing, and go in the
 * background, so a deletion costs the same at any size.
 */
@Singleton
public class GroupDeleter {
    private static final Logger LOG = Logger.getLogger(GroupDeleter.class);
    private static final int CHANNELS_PER_TRANSACTION = 50;

    private static final String MARK =
            "update user_group set deleted_at = now() where id = $1 and deleted_at is null returning id";
    private static final String CHANNELS =
            "select channel_id from channel_group where group_id = $1 limit " + CHANNELS_PER_TRANSACTION;
    private static final String NOTE_CHANNELS =
            "update user_group set former_channel_ids = former_channel_ids || $2::bigint[] where id = $1";
    private static final String STILL_NAMED =
            "select id from user_group u where deleted_at is not null and exists (select from channel_group where group_id = u.id)";

    /** A resumed stream needs the members for a while, to tell whose inboxes the channels left. */
    private static final String DUE =
            "select id from user_group where deleted_at < now() - interval '1 hour' and member_count > 0 limit 1";

    private static final String SOME_MEMBERS =
            "select user_id from membership where group_id = $1 and state <> 'REMOVED' limit 1000";

    /** By then the copies have long had the removals. */
    private static final String FORGET = """
            with due as (select id from user_group where deleted_at < now() - interval '1 day' and member_count = 0),
                 rows_gone as (delete from membership where ctid = any(array(
                     select m.ctid from due join membership m on group_id = id limit 5000)))
            delete from user_group where id in (select id from due where not exists (select from membership where group_id = id))""";

    private final Pool pool;
    private final GroupStore store;
    private final MembershipWriter memberships;
    private final ChannelWriter channels;
    private final AclReplicator replicator;

    GroupDeleter(
            Pool pool,
            GroupStore store,
            MembershipWriter memberships,
            ChannelWriter channels,
            AclReplicator replicator) {
        this.pool = pool;
        this.store = store;
        this.memberships = memberships;
        this.channels = channels;
        this.replicator = replicator;
    }

    /** It can be repeated, and then also replicates what an earlier attempt could not. */
    Uni<WriteVisibility> delete(long id) {
        return SqlTransaction.run(
                        pool,
                        WriteLock.WHOLE_DATABASE,
                        transaction -> Sql.list(transaction.sql(), MARK, row -> new MemberEvent.GroupDeleted(id), id)
                                .chain(transaction::publish))
                .chain(() -> takeOffChannels(id))
                .chain(() -> Sql.longs(pool, "select unnest(former_channel_ids) from user_group where id = $1", id))
                .chain(former -> Replication.outcomeOf(replicator.makeOwed(former)));
    }

    /** Also finishes a deletion whose process died. */
    @Scheduled(every = "10s", delayed = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> cleanUp() {
        return Sql.longs(pool, STILL_NAMED)
                .chain(groups -> Unis.inOrder(groups, this::takeOffChannels))
                .chain(() -> Sql.longs(pool, DUE))
                .chain(groups -> Unis.inOrder(groups, this::removeSomeMembers))
                .chain(() -> Sql.update(pool, FORGET))
                .plug(Unis.logAndContinue(LOG, "The clean-up of deleted groups will be tried again"));
    }

    private Uni<Void> takeOffChannels(long id) {
        return Unis.repeatWhile(() -> SqlTransaction.run(
                pool,
                WriteLock.WHOLE_DATABASE,
                transaction -> Sql.longs(transaction.sql(), CHANNELS, id)
                        .invoke(found -> transaction.writeAtCommit(NOTE_CHANNELS, id, Sql.ids(found)))
                        .call(found -> channels.removeGroup(transaction, found, id))
                        .map(found -> found.size() == CHANNELS_PER_TRANSACTION)));
    }

    private Uni<Void> removeSomeMembers(long id) {
        return SqlTransaction.run(
                pool,
                WriteLock.WHOLE_DATABASE,
                transaction -> store.get(transaction.sql(), id)
                        .chain(group -> Sql.longs(transaction.sql(), SOME_MEMBERS, id)
                                .chain(users -> memberships.set(transaction, group, users, Membership.State.REMOVED))));
    }
}
