package io.parley.persistence;

import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import java.util.Iterator;
import java.util.List;

/** Any number of events as one statement. */
final class OutboxRows {
    static final Columns<OutboxEntry> COLUMNS = new Columns<OutboxEntry>()
            .text("topic", OutboxEntry::topic)
            .text("key", OutboxEntry::key)
            .text("type", OutboxEntry::type)
            .text("data", OutboxEntry::data)
            .text("traceparent", OutboxEntry::traceparent);

    static final String INSERT = COLUMNS.insertInto("outbox");

    /** Hibernate spells parameters and casts in its own way. */
    static final String INSERT_BY_HIBERNATE = """
            insert into outbox (topic, key, type, data, traceparent)
            select * from unnest(cast(?1 as text[]), cast(?2 as text[]), cast(?3 as text[]), cast(?4 as text[]), cast(?5 as text[]))""";

    /** The table's trigger reads the setting. A commit that notifies takes a lock that the whole server shares. */
    static final String INSERT_WITHOUT_NOTIFY = """
            with added as (%s returning id, event_id, created_at)
            select *, (select set_config('parley.relay_is_local', 'on', true)) from added order by id""".formatted(INSERT);

    private OutboxRows() {}

    /** Ids are allocated in the order of the entries. */
    static List<OutboxRow> inserted(List<OutboxEntry> entries, RowSet<Row> returned) {
        Iterator<Row> generated = returned.iterator();
        return entries.stream()
                .map(entry -> OutboxRow.of(generated.next(), entry))
                .toList();
    }
}
