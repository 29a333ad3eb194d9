package io.parley.markers.marker;

import static java.util.stream.Collectors.toMap;

import io.parley.api.internal.MarkersApi;
import io.parley.api.marker.Marker;
import io.parley.api.marker.SavedMarker;
import io.parley.database.Columns;
import io.parley.database.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** Reads markers for other services. Every page of history and every inbox does, so it makes no entities. */
@Singleton
public class MarkerLookups {
    private static final Columns<MarkersApi.Key> KEYS = new Columns<MarkersApi.Key>()
            .bigint("user_id", MarkersApi.Key::userId)
            .text("name", MarkersApi.Key::name);

    private static final String EACH =
            "select * from marker where (user_id, name) in (select * from " + KEYS.rows() + ")";

    private static final String NAMED = "select * from marker where user_id = $1 and name = any($2)";
    private static final String READ_IDS = "select name, last_read_id from marker where user_id = $1";

    /** Past this many names, one walk over all of a user's markers costs less than finding each. */
    private static final int MAX_PROBES = 500;

    private static final String OF_CHANNELS =
            "select * from marker where user_id = $1 and starts_with(name, $2) order by updated_at desc";

    private final Pool pool;

    MarkerLookups(Pool pool) {
        this.pool = pool;
    }

    public static Marker read(Row row) {
        return new Marker(
                row.getString("name"),
                row.getLong("position"),
                row.getLong("last_read_id"),
                row.getInteger("percentage"),
                Sql.timeIn(row, "updated_at"),
                row.getInteger("version").toString());
    }

    public static SavedMarker readSaved(Row row) {
        return SavedMarker.of(read(row), row.getString("marked_at"));
    }

    Uni<List<SavedMarker>> all(long userId) {
        return Sql.list(
                pool, "select * from marker where user_id = $1 order by name", MarkerLookups::readSaved, userId);
    }

    Uni<List<Marker>> each(List<MarkersApi.Key> keys) {
        return Sql.list(pool, EACH, row -> Map.entry(keyOf(row), read(row)), KEYS.parametersOf(keys))
                .map(found -> found.stream().collect(toMap(Map.Entry::getKey, Map.Entry::getValue)))
                .map(found -> keys.stream()
                        .map(key -> found.getOrDefault(key, Marker.unset(key.name())))
                        .toList());
    }

    Uni<List<Marker>> named(long userId, List<String> names) {
        return Sql.list(pool, NAMED, MarkerLookups::read, userId, names.toArray(String[]::new));
    }

    Uni<List<Long>> readUpTo(long userId, List<Long> channelIds) {
        List<String> names = channelIds.stream().map(Marker::nameOfChannel).toList();
        Uni<Map<String, Long>> found = names.size() > MAX_PROBES
                ? readIds(READ_IDS, userId)
                : readIds(READ_IDS + " and name = any($2)", userId, names.toArray(String[]::new));
        return found.map(byName ->
                names.stream().map(name -> byName.getOrDefault(name, 0L)).toList());
    }

    private Uni<Map<String, Long>> readIds(String sql, Object... parameters) {
        return Sql.map(pool, sql, row -> row.getString(0), row -> row.getLong(1), parameters);
    }

    Uni<List<Marker>> ofChannels(long userId) {
        return Sql.list(pool, OF_CHANNELS, MarkerLookups::read, userId, Marker.CHANNEL_PREFIX);
    }

    private static MarkersApi.Key keyOf(Row row) {
        return new MarkersApi.Key(row.getLong("user_id"), row.getString("name"));
    }
}
