package io.parley.messages.head;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import io.parley.persistence.Columns;
import io.parley.persistence.Sql;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts what many users have not read. Those who stand at the same place share a count. */
@Singleton
class UnreadStore {

    /**
     * All that an unread count depends on.
     *
     * @param limit where counting stops
     */
    record Place(long channelId, long readUpTo, Set<Long> silenced, long limit) {}

    record Reader(long userId, Place place) {}

    /** A place's count, and the head that it was counted up to. */
    record Count(long position, int messages, @Nullable Long recentMessageId, int unread) {}

    private static final Columns<Place> PLACES = new Columns<Place>()
            .bigint("channel_id", Place::channelId)
            .bigint("read_up_to", Place::readUpTo)
            .text("silenced", place -> Sql.idsAsText(place.silenced()))
            .bigint("at_most", Place::limit);

    private static final Columns<Reader> READERS = new Columns<Reader>()
            .bigint("user_id", Reader::userId)
            .bigint("channel_id", reader -> reader.place().channelId())
            .bigint("read_up_to", reader -> reader.place().readUpTo())
            .text("silenced", reader -> Sql.idsAsText(reader.place().silenced()));

    /** Each {@code offset 0} keeps its subquery apart: the array is parsed once a place, and a head found by its key. */
    private static final String COUNTS = """
            select h.position, coalesce(h.messages, 0), h.recent_message_id,
                case when h.position > read_up_to
                    then (select count(*) from (%s order by m.id limit at_most) unread) else 0 end
            from (select *, silenced::bigint[] as authors from %s offset 0) place
            left join lateral (select * from head where channel_id = place.channel_id offset 0) h on true""".formatted(HeadStore.UNREAD.formatted("authors"), PLACES.rows());

    private static final String MENTIONS = """
            select (select count(*) from (
                select from mention n
                where n.user_id = given.user_id and n.channel_id = given.channel_id and n.message_id > read_up_to
                  and n.author_id <> all(silenced::bigint[])
                limit %d) mentions)
            from %s""".formatted(HeadStore.COUNT_CAP, READERS.rows());

    private final Pool pool;

    UnreadStore(Pool pool) {
        this.pool = pool;
    }

    /** A channel that has no head has position 0. */
    Uni<Map<Place, Count>> at(Collection<Place> places) {
        return each(places, COUNTS, PLACES, UnreadStore::read);
    }

    Uni<Map<Reader, Integer>> mentionsOf(Collection<Reader> readers) {
        return each(readers, MENTIONS, READERS, row -> row.getInteger(0));
    }

    private <K, V> Uni<Map<K, V>> each(Collection<K> asked, String sql, Columns<K> columns, Function<Row, V> read) {
        List<K> keys = asked.stream().distinct().toList();
        if (keys.isEmpty()) {
            return Unis.just(Map.of());
        }
        return Sql.list(pool, sql, read, columns.parametersOf(keys))
                .map(values -> IntStream.range(0, keys.size()).boxed().collect(toMap(keys::get, values::get)));
    }

    private static Count read(Row row) {
        return new Count(requireNonNullElse(row.getLong(0), 0L), row.getInteger(1), row.getLong(2), row.getInteger(3));
    }
}
