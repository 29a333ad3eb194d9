package io.parley.persistence;

import io.vertx.mutiny.sqlclient.Row;
import java.time.Instant;
import java.util.UUID;

/** An entry, with what the database added to it. */
record OutboxRow(long id, UUID eventId, Instant createdAt, OutboxEntry entry) {
    static OutboxRow read(Row row) {
        return of(
                row,
                new OutboxEntry(
                        row.getString("topic"),
                        row.getString("key"),
                        row.getString("type"),
                        row.getString("data"),
                        row.getString("traceparent")));
    }

    static OutboxRow of(Row generated, OutboxEntry entry) {
        return new OutboxRow(
                generated.getLong("id"), generated.getUUID("event_id"), Sql.timeIn(generated, "created_at"), entry);
    }
}
