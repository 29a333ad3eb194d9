package io.parley.channels.channel;

import io.parley.access.ChannelAccess;
import io.parley.access.ChannelTypes;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.persistence.personal.Purge;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;

/** Takes a deleted user out of their channels, one channel at a time because one may name 100,000 others. */
@Singleton
public class DeletedUserRemover {
    /** The condition for a channel with the user {@code $1} on an ACL. Its first half is for the index. */
    public static final String LISTS_USER = """
            indexed_members(readers_user_ids, writers_user_ids, editors_user_ids) && array[cast($1 as bigint), 0]
            and $1 = any(readers_user_ids || writers_user_ids || editors_user_ids)""";

    private static final String NOT_YET_ORPHANED = """
            owner_id = $1 and (annotations <> '[]' or idempotency_key is not null or not (inactive or type = '%s'))""".formatted(ChannelTypes.PRIVATE_MESSAGE);

    private final Pool pool;
    private final ChannelStore store;
    private final ChannelWriter writer;

    DeletedUserRemover(Pool pool, ChannelStore store, ChannelWriter writer) {
        this.pool = pool;
        this.store = store;
        this.writer = writer;
    }

    public Purge fromAcls() {
        return purge(LISTS_USER);
    }

    public Purge fromOwnChannels() {
        return purge(NOT_YET_ORPHANED);
    }

    private Purge purge(String condition) {
        String leftovers = "channel where " + condition;
        return new Purge.InCode(
                leftovers,
                userId -> Sql.list(pool, "select id from " + leftovers + " limit 1", row -> row.getLong(0), userId)
                        .chain(found -> found.isEmpty() ? Unis.done() : leave(found.get(0), userId)));
    }

    private Uni<Void> leave(long channelId, long userId) {
        return SqlTransaction.run(
                pool,
                WriteLock.WHOLE_DATABASE,
                transaction -> store.forgetKey(transaction, channelId, userId)
                        .chain(() -> store.get(transaction.sql(), channelId, List.of()))
                        .chain(current -> current.access().ownerId() == userId && !outlivesOwner(current)
                                ? writer.save(
                                        transaction, current, closed(current).withoutUser(userId))
                                : writer.removeUser(transaction, current, userId))
                        .replaceWithVoid());
    }

    /** The owner of a private conversation is only the one who began it, and a channel that nobody else reads is the owner's own data. */
    private static boolean outlivesOwner(Channel channel) {
        ChannelAccess access = channel.access();
        boolean hasOtherReaders = access.openToAllUsers()
                || access.hasGroups()
                || access.members().size() > 1;
        return hasOtherReaders && !access.isInactive() && !channel.isPrivateMessage();
    }

    /** The others go on with a private conversation. */
    private static Channel closed(Channel channel) {
        return (channel.isPrivateMessage() ? channel : channel.deactivated()).withAnnotations(List.of());
    }
}
