package io.parley.messages.message;

import io.parley.access.Source;
import io.parley.api.message.Message;
import io.parley.content.Rendered;
import io.parley.events.MessageEvent;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.Sql;
import io.vertx.mutiny.sqlclient.Row;
import java.util.Optional;

/**
 * A message as it is stored. Only its {@link Message} leaves this service, in replies and events, so a column that is
 * added here is not published.
 */
public record MessageRow(Message message, Optional<IdempotencyKey> key) {
    public static final String COLUMNS = """
            m.id, m.channel_id, m.user_id, m.created_at, m.client_id, m.client_name, m.client_link, m.text, m.html,
            m.entities, m.annotations, m.reply_to, m.thread_id, m.num_replies, m.machine_only, m.is_deleted
            """;

    /** What an {@code update} sets to leave only the tombstone. */
    public static final String ERASED =
            "is_deleted = true, text = null, html = null, entities = null, annotations = null, search = null";

    /** From {@link #COLUMNS}. */
    public static Message read(Row row) {
        Rendered content = Rendered.in(row);
        return new Message(
                row.getLong("id"),
                row.getLong("channel_id"),
                row.getLong("user_id"),
                Sql.timeIn(row, "created_at"),
                new Source(row.getString("client_id"), row.getString("client_name"), row.getString("client_link")),
                content.text(),
                content.html(),
                content.entities(),
                content.annotations(),
                row.getLong("reply_to"),
                row.getLong("thread_id"),
                row.getInteger("num_replies"),
                row.getBoolean("machine_only"),
                row.getBoolean("is_deleted"));
    }

    /** From {@link #COLUMNS}, and the {@code type}, {@code version} and {@code membership_version} of its channel. */
    public static MessageEvent readDeletion(Row row) {
        return new MessageEvent.Deleted(
                read(row), row.getString("type"), row.getInteger("version"), row.getLong("membership_version"));
    }
}
