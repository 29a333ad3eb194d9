package io.parley.streaming.user.state;

import io.parley.api.json.Json;
import io.parley.persistence.Columns;
import io.parley.persistence.Sql;
import io.vertx.mutiny.sqlclient.Row;
import java.time.ZoneOffset;
import java.util.function.Function;

/** A row of {@code user_stream}. */
record StreamRow(long userId, String tokenId, boolean connected, StoredStream stream) {

    static final Columns<StreamRow> COLUMNS = withProgress(
                    new Columns<StreamRow>().text("id", row -> row.stream().id()),
                    row -> row.stream().progress())
            .bigint("user_id", StreamRow::userId)
            .text("token_id", StreamRow::tokenId)
            .text("options", row -> Json.text(row.stream().options()))
            .text("subscriptions", row -> Json.text(row.stream().subscriptions()))
            .integer("epoch", row -> row.stream().epoch())
            .bool("connected", StreamRow::connected)
            .time("seen_at", row -> row.stream().seenAt().atOffset(ZoneOffset.UTC));

    static <T> Columns<T> withProgress(Columns<T> columns, Function<T, StreamCursors> progress) {
        withCursor(columns, "received", progress.andThen(StreamCursors::received));
        withCursor(columns, "sent", progress.andThen(StreamCursors::sent));
        withCursor(columns, "scanned", progress.andThen(StreamCursors::scanned));
        return columns;
    }

    static StreamRow read(Row row) {
        return new StreamRow(
                row.getLong("user_id"),
                row.getString("token_id"),
                row.getBoolean("connected"),
                new StoredStream(
                        row.getString("id"),
                        row.getInteger("epoch"),
                        Json.read(row.getString("options"), StreamOptions.class),
                        Json.read(row.getString("subscriptions"), StoredSubscriptions.class),
                        new StreamCursors(cursorIn(row, "received"), cursorIn(row, "sent"), cursorIn(row, "scanned")),
                        Sql.timeIn(row, "seen_at")));
    }

    StreamRow with(StoredSubscriptions changed) {
        return new StreamRow(
                userId,
                tokenId,
                connected,
                new StoredStream(
                        stream.id(), stream.epoch(), stream.options(), changed, stream.progress(), stream.seenAt()));
    }

    private static <T> void withCursor(Columns<T> columns, String name, Function<T, Cursor> cursor) {
        columns.text(name, item -> cursor.apply(item).withInboxLag(0).toString())
                .bigint(name + "_lag", item -> cursor.apply(item).inboxLag());
    }

    private static Cursor cursorIn(Row row, String name) {
        return Cursor.parse(row.getString(name)).orElseThrow().withInboxLag(row.getLong(name + "_lag"));
    }
}
