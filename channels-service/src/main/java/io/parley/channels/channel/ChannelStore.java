package io.parley.channels.channel;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Streams;
import io.parley.access.ChannelAccess;
import io.parley.errors.ApiException;
import io.parley.persistence.Columns;
import io.parley.persistence.QueryBatcher;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.persistence.membership.MembershipQueries;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads and changes channels, with no regard to who is asking. {@link NewChannels} makes them. */
@Singleton
public class ChannelStore {
    /** The search label of a channel's tags. */
    public static final String TAG = "tag";

    private static final String BY_ID = ChannelRows.SELECT + " where id = $1";

    private static final Columns<Channel> SEEN = new Columns<Channel>()
            .bigint("seen_id", Channel::id)
            .bigint("seen_version", channel -> (long) channel.access().version());
    private static final String CHANGED_SINCE = """
            %s where id = any(array(
              select seen_id from %s where seen_version <> (select version from channel where id = seen_id)))""".formatted(ChannelRows.SELECT, SEEN.rows());

    private static final String FORGET_KEY =
            "update channel set idempotency_key = null, request_digest = null where id = $1 and owner_id = $2";

    private static final String KEEP_KEY_FOR_MAKER = """
            with kept as (insert into former_key select owner_id, idempotency_key, request_digest, id from channel
                          where id = $1 and idempotency_key is not null)
            update channel set idempotency_key = null, request_digest = null where id = $1""";

    private final Pool pool;
    private final QueryBatcher batcher;
    private final MembershipQueries memberships;

    ChannelStore(Pool pool, QueryBatcher batcher, MembershipQueries memberships) {
        this.pool = pool;
        this.batcher = batcher;
        this.memberships = memberships;
    }

    /** Ready to decide the roles of these users. */
    public Uni<Channel> get(long id, Collection<Long> userIds) {
        return batcher.list(BY_ID, ChannelRows::read, id).chain(found -> one(pool, found, userIds));
    }

    public Uni<Channel> get(SqlClient sql, long id, Collection<Long> userIds) {
        return Sql.list(sql, BY_ID, ChannelRows::read, id).chain(found -> one(sql, found, userIds));
    }

    /** Makes channels ready to decide the roles of these users, and of no others. */
    public Uni<List<Channel>> resolve(SqlClient sql, List<Channel> channels, Collection<Long> userIds) {
        return memberships
                .resolve(sql, channels.stream().map(Channel::access).toList(), userIds)
                .map(resolved -> Streams.zip(channels.stream(), resolved.stream(), Channel::withAccess)
                        .toList());
    }

    public Uni<List<Channel>> resolve(List<Channel> channels, Collection<Long> userIds) {
        return resolve(pool, channels, userIds);
    }

    public Uni<Channel> resolve(SqlClient sql, Channel channel, Collection<Long> userIds) {
        return one(sql, List.of(channel), userIds);
    }

    /** By id, those of the channels that have a later version now. Mostly there is none, and no ACL is read. */
    public Uni<Map<Long, Channel>> changedSince(SqlClient sql, List<Channel> seen) {
        return Sql.map(sql, CHANGED_SINCE, row -> row.getLong("id"), ChannelRows::read, SEEN.parametersOf(seen));
    }

    /** Stores the changed channel as the next version. */
    Uni<Channel> replace(SqlTransaction transaction, Channel current, Channel changed) {
        Channel next = changed.nextVersion(changed.id());
        List<ChannelRows.Written> row = List.of(new ChannelRows.Written(next, Optional.empty()));
        if (current.access().hasGroups() || next.access().hasGroups()) {
            ChannelRows.linkGroups(transaction, next.access());
        }
        Uni<Void> keyKept = current.access().ownerId() == next.access().ownerId()
                ? Unis.done()
                : Sql.update(transaction.sql(), KEEP_KEY_FOR_MAKER, next.id());
        return keyKept.chain(
                        () -> Sql.update(transaction.sql(), ChannelRows.UPDATE, ChannelRows.COLUMNS.parametersOf(row)))
                .replaceWith(next);
    }

    /** If it was this user's key that made the channel. */
    Uni<Void> forgetKey(SqlTransaction transaction, long channelId, long userId) {
        return Sql.update(transaction.sql(), FORGET_KEY, channelId, userId);
    }

    /** The longest-standing editor who is named, or else {@link ChannelAccess#NO_OWNER}. */
    Uni<Long> successorIn(SqlClient sql, long channelId) {
        String query =
                "select (array_remove(coalesce(editors_by_age, editors_user_ids), owner_id))[1] from channel where id = $1";
        return Sql.list(sql, query, row -> requireNonNullElse(row.getLong(0), ChannelAccess.NO_OWNER), channelId)
                .map(found -> found.get(0));
    }

    private Uni<Channel> one(SqlClient sql, List<Channel> found, Collection<Long> userIds) {
        return resolve(sql, found, userIds).map(resolved -> ApiException.firstOrNotFound("channel", resolved));
    }
}
