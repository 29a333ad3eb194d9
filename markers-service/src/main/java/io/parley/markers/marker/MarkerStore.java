package io.parley.markers.marker;

import static java.time.ZoneOffset.UTC;

import io.parley.api.marker.Marker;
import io.parley.clients.api.MarkersApi;
import io.parley.persistence.Columns;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Reads and writes many users' markers, in one statement each time. */
final class MarkerStore {
    private static final Columns<MarkersApi.Key> KEYS = new Columns<MarkersApi.Key>()
            .bigint("user_id", MarkersApi.Key::userId)
            .text("name", MarkersApi.Key::name);

    private static final Columns<MarkerRow> ROWS = new Columns<MarkerRow>()
            .bigint("user_id", row -> row.key().userId())
            .text("name", row -> row.key().name())
            .bigint("position", MarkerRow::position)
            .bigint("last_read_id", MarkerRow::lastReadId)
            .integer("percentage", MarkerRow::percentage)
            .integer("version", MarkerRow::version)
            .time("updated_at", row -> row.updatedAt().atOffset(UTC))
            .text("marked_at", MarkerRow::markedAt);

    private static final String FIND =
            "select * from marker where (user_id, name) in (select * from " + KEYS.rows() + ")";
    private static final String COUNT = "select user_id, count(*) from marker where user_id = any($1) group by user_id";
    private static final String SAVE = """
            %s on conflict (user_id, name) do update
            set position = excluded.position, last_read_id = excluded.last_read_id, percentage = excluded.percentage,
                version = excluded.version, updated_at = excluded.updated_at, marked_at = excluded.marked_at""".formatted(ROWS.insertInto("marker"));

    private static final String REWIND = """
            update marker set last_read_id = $4, version = version + 1
            where user_id = $1 and name = $2 and version::text = $3 returning *""";

    private MarkerStore() {}

    static Uni<Map<MarkersApi.Key, MarkerRow>> find(SqlClient sql, List<MarkersApi.Key> keys) {
        return Sql.map(sql, FIND, MarkerStore::keyOf, MarkerStore::read, KEYS.parametersOf(keys));
    }

    /** Users without a marker are left out. */
    static Uni<Map<Long, Long>> countsOf(SqlClient sql, Collection<Long> userIds) {
        return userIds.isEmpty()
                ? Unis.just(Map.of())
                : Sql.map(sql, COUNT, row -> row.getLong(0), row -> row.getLong(1), Sql.ids(userIds));
    }

    static void save(SqlTransaction transaction, List<MarkerRow> rows) {
        transaction.writeRowsAtCommit(SAVE, ROWS, rows);
    }

    static Uni<List<MarkerRow>> rewind(SqlClient sql, long userId, Marker stored, long lastReadId) {
        return Sql.list(sql, REWIND, MarkerStore::read, userId, stored.name(), stored.version(), lastReadId);
    }

    static MarkerRow read(Row row) {
        return new MarkerRow(
                keyOf(row),
                row.getLong("position"),
                row.getLong("last_read_id"),
                row.getInteger("percentage"),
                row.getInteger("version"),
                Sql.timeIn(row, "updated_at"),
                row.getString("marked_at"));
    }

    private static MarkersApi.Key keyOf(Row row) {
        return new MarkersApi.Key(row.getLong("user_id"), row.getString("name"));
    }
}
