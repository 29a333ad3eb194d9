package io.parley.channels.channel;

import com.google.common.collect.Sets;
import io.parley.access.Acl;
import io.parley.access.ChannelAccess;
import io.parley.access.ChannelTypes;
import io.parley.channels.subscription.SubscriptionStore;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.WriteLock;
import io.parley.persistence.personal.Purge;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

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
    private final SubscriptionStore subscriptions;

    DeletedUserRemover(Pool pool, ChannelStore store, SubscriptionStore subscriptions) {
        this.pool = pool;
        this.store = store;
        this.subscriptions = subscriptions;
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
                        .chain(() -> store.get(transaction.sql(), channelId))
                        .chain(current -> store.replace(transaction, without(userId, current)))
                        .chain(saved -> subscriptions.endThoseShutOut(transaction, saved.access())));
    }

    /**
     * Even an immutable ACL lets the user go. Nobody inherits a channel: the others can still read what they wrote, and go
     * on with a private conversation, whose owner is only the one who began it.
     */
    private static Channel without(long userId, Channel channel) {
        ChannelAccess access = channel.access();
        Channel left = channel.withAcls(
                without(userId, access.readers()),
                without(userId, access.writers()),
                without(userId, access.editors()));
        if (access.ownerId() != userId) {
            return left;
        }
        return (left.isPrivateMessage() ? left : left.deactivated()).withAnnotations(List.of());
    }

    private static Acl without(long userId, Acl acl) {
        return new Acl(acl.audience(), acl.immutable(), Sets.difference(acl.userIds(), Set.of(userId)));
    }
}
