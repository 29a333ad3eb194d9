package io.parley.messages.head;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import io.parley.api.user.Relations;
import io.parley.clients.api.MessagesApi;
import io.parley.messages.marker.ChannelMarkers;
import io.parley.persistence.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Each channel's head, and what lies past a marker. Nothing here is a stored count of unread messages. */
@Singleton
class HeadStore {
    /** Counting stops here, so that a long-ignored channel costs no more than a busy one. */
    static final int COUNT_CAP = 1_000;

    /** The messages of head {@code h} past its marker, but for those of some authors. */
    static final String UNREAD = """
            select from message m
            where m.channel_id = h.channel_id and m.id > read_up_to
              and not m.is_deleted and not m.machine_only and m.user_id <> all(%s)""";

    /** Each count stops at its limit: 1 answers "is there any", and 0 skips it. */
    private static final String SELECT = """
            select h.channel_id, h.position, h.messages, h.recent_message_id,
                   case when h.position <= read_up_to then 0 else (select count(*) from (
                       %s order by m.id limit $5) unread) end as unread,
                   case when $6::bigint = 0 then 0 else (select count(*) from (
                       select from mention n
                       where n.user_id = $4 and n.channel_id = h.channel_id and n.message_id > read_up_to
                         and n.author_id <> all($3)
                       limit $6) mentions) end as mentions
            from unnest($1::bigint[], $2::bigint[]) as asked (channel_id, read_up_to)
            join head h using (channel_id)""".formatted(UNREAD.formatted("$3"));

    /** One statement, so that no channel is given a new position and yet taken for read. */
    private static final String POSITIONS = """
            select channel_id, position, false from head where channel_id = any($4)
            union all
            select channel_id, h.position, h.position > read_up_to and exists (%s)
            from unnest($1::bigint[], $2::bigint[]) as asked (channel_id, read_up_to)
            join head h using (channel_id)""".formatted(UNREAD.formatted("$3"));

    private record Placed(long channelId, long position, boolean hasUnread) {}

    record ReadPosition(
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

    Uni<List<ReadPosition>> past(ChannelMarkers.Places places, Relations viewer, boolean counted) {
        long unreadLimit = counted ? COUNT_CAP : 1;
        long mentionLimit = counted ? COUNT_CAP : 0;
        return Sql.list(
                pool,
                SELECT,
                HeadStore::read,
                Sql.ids(places.channelIds()),
                Sql.ids(places.readUpTo()),
                Sql.ids(viewer.hiddenUserIds()),
                viewer.userId(),
                unreadLimit,
                mentionLimit);
    }

    Uni<MessagesApi.Positions> positions(List<Long> channelIds, ChannelMarkers.Places withUnread, Relations viewer) {
        return Sql.list(
                        pool,
                        POSITIONS,
                        row -> new Placed(row.getLong(0), row.getLong(1), row.getBoolean(2)),
                        Sql.ids(withUnread.channelIds()),
                        Sql.ids(withUnread.readUpTo()),
                        Sql.ids(viewer.hiddenUserIds()),
                        Sql.ids(Sets.difference(new HashSet<>(channelIds), new HashSet<>(withUnread.channelIds()))))
                .map(found -> inOrder(channelIds, found));
    }

    private static MessagesApi.Positions inOrder(List<Long> channelIds, List<Placed> found) {
        Map<Long, Long> positions = found.stream().collect(toMap(Placed::channelId, Placed::position));
        return new MessagesApi.Positions(
                channelIds.stream()
                        .map(id -> positions.getOrDefault(id, MessagesApi.Positions.UNKNOWN))
                        .toList(),
                found.stream().filter(Placed::hasUnread).map(Placed::channelId).collect(toSet()));
    }

    private static ReadPosition read(Row row) {
        return new ReadPosition(
                row.getLong("channel_id"),
                row.getLong("position"),
                row.getInteger("messages"),
                row.getLong("recent_message_id"),
                row.getInteger("unread"),
                row.getInteger("mentions"));
    }
}
