package io.parley.channels.channel;

import io.parley.errors.ApiException;
import io.parley.events.ChannelEvent;
import io.parley.persistence.Columns;
import io.parley.persistence.QueryBatcher;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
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

    private final QueryBatcher batcher;

    ChannelStore(QueryBatcher batcher) {
        this.batcher = batcher;
    }

    public Uni<Channel> get(long id) {
        return batcher.list(BY_ID, ChannelRows::read, id).map(found -> ApiException.firstOrNotFound("channel", found));
    }

    Uni<Channel> get(SqlClient sql, long id) {
        return Sql.list(sql, BY_ID, ChannelRows::read, id).map(found -> ApiException.firstOrNotFound("channel", found));
    }

    /** By id, those of the channels that have a later version now. Mostly there is none, and no ACL is read. */
    public Uni<Map<Long, Channel>> changedSince(SqlClient sql, List<Channel> seen) {
        return Sql.map(sql, CHANGED_SINCE, row -> row.getLong("id"), ChannelRows::read, SEEN.parametersOf(seen));
    }

    /** Stores the channel as its next version. */
    Uni<Channel> replace(SqlTransaction transaction, Channel channel) {
        Channel next = channel.nextVersion(channel.id());
        List<ChannelRows.Written> row = List.of(new ChannelRows.Written(next, Optional.empty()));
        return Sql.update(transaction.sql(), ChannelRows.UPDATE, ChannelRows.COLUMNS.parametersOf(row))
                .chain(() -> transaction.publish(List.of(new ChannelEvent.Updated(next.access(), next.annotations()))))
                .replaceWith(next);
    }

    /** If it was this user's key that made the channel. */
    Uni<Void> forgetKey(SqlTransaction transaction, long channelId, long userId) {
        return Sql.update(transaction.sql(), FORGET_KEY, channelId, userId);
    }
}
