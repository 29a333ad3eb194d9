package io.parley.markers.marker;

import io.parley.api.marker.Marker;
import io.parley.api.marker.SavedMarker;
import io.parley.clients.api.MarkersApi;
import io.parley.persistence.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads markers for users and for other services. */
@Singleton
public class MarkerLookups {
    private static final String NAMED = "select * from marker where user_id = $1 and name = any($2)";
    private static final String READ_IDS = "select name, last_read_id from marker where user_id = $1";

    /** Past this many names, one walk over all of a user's markers costs less than finding each. */
    private static final int MAX_PROBES = 500;

    private static final String OF_CHANNELS =
            "select * from marker where user_id = $1 and starts_with(name, $2) order by updated_at desc";

    private static final String READ_PAST =
            "select * from marker where starts_with(name, $1) and last_read_id > $2 limit 1000";

    private final Pool pool;

    MarkerLookups(Pool pool) {
        this.pool = pool;
    }

    public static Marker read(Row row) {
        return MarkerStore.read(row).toMarker();
    }

    public static SavedMarker readSaved(Row row) {
        return SavedMarker.of(read(row), row.getString("marked_at"));
    }

    Uni<List<SavedMarker>> all(long userId) {
        return Sql.list(
                pool, "select * from marker where user_id = $1 order by name", MarkerLookups::readSaved, userId);
    }

    Uni<List<Marker>> each(List<MarkersApi.Key> keys) {
        return MarkerStore.find(pool, keys)
                .map(found -> keys.stream()
                        .map(key -> Optional.ofNullable(found.get(key))
                                .map(MarkerRow::toMarker)
                                .orElseGet(() -> Marker.unset(key.name())))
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

    Uni<List<MarkersApi.Owned>> readPast(long messageId) {
        return Sql.list(
                pool,
                READ_PAST,
                row -> new MarkersApi.Owned(row.getLong("user_id"), read(row)),
                Marker.CHANNEL_PREFIX,
                messageId);
    }

    Uni<List<Marker>> ofChannels(long userId) {
        return Sql.list(pool, OF_CHANNELS, MarkerLookups::read, userId, Marker.CHANNEL_PREFIX);
    }
}
