package io.parley.messages.head;

import io.parley.api.user.Relations;
import io.parley.database.Sql;
import io.parley.messages.marker.ChannelMarkers;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each channel's head, and what lies past a marker. Nothing here is a stored count of unread messages. */
@Singleton
class HeadStore {
    /** Counting stops here, so that a long-ignored channel costs no more than a busy one. */
    static final int COUNT_CAP = 1_000;

    /** Each count stops at its limit: 1 answers "is there any", and 0 skips it. */
    private static final String SELECT = """
            select h.channel_id, h.position, h.messages, h.recent_message_id,
                   case when h.position <= asked.read_up_to then 0 else (select count(*) from (
                       select from message m
                       where m.channel_id = h.channel_id and m.id > asked.read_up_to
                         and not m.is_deleted and not m.machine_only and m.user_id <> all($3)
                       order by m.id limit $5) unread) end as unread,
                   case when $6::bigint = 0 then 0 else (select count(*) from (
                       select from mention n
                       where n.user_id = $4 and n.channel_id = h.channel_id and n.message_id > asked.read_up_to
                         and n.author_id <> all($3)
                       limit $6) mentions) end as mentions
            from unnest($1::bigint[], $2::bigint[]) as asked (channel_id, read_up_to)
            join head h using (channel_id)""";

    record Progress(
            long channelId,
            long position,
            int messages,
            @Nullable Long recentMessageId,
            int unread,
            int mentions) {}

    private final Pool pool;

    HeadStore(Pool pool) {
        this.pool = pool;
    }

    Uni<List<Progress>> past(ChannelMarkers.Places places, Relations viewer, boolean counted) {
        long unreadLimit = counted ? COUNT_CAP : 1;
        long mentionLimit = counted ? COUNT_CAP : 0;
        return Sql.list(
                pool,
                SELECT,
                HeadStore::read,
                Sql.ids(places.channelIds()),
                Sql.ids(places.readUpTo()),
                Sql.ids(viewer.silenced()),
                viewer.userId(),
                unreadLimit,
                mentionLimit);
    }

    private static Progress read(Row row) {
        return new Progress(
                row.getLong("channel_id"),
                row.getLong("position"),
                row.getInteger("messages"),
                row.getLong("recent_message_id"),
                row.getInteger("unread"),
                row.getInteger("mentions"));
    }
}
