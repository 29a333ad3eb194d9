package io.parley.database;

import io.parley.api.json.Json;
import io.parley.events.Event;
import io.parley.events.EventType;
import java.util.List;

/** Any number of events as one parameter of one statement. */
final class OutboxRows {
    private record NewRow(String topic, String key, String type, String data) {}

    private OutboxRows() {}

    static String insertSql(String parameter) {
        return "insert into outbox (topic, key, type, data) select * from json_to_recordset(cast(cast(" + parameter
                + " as text) as json)) as event(topic text, key text, type text, data text)";
    }

    static String of(List<? extends Event> events) {
        return Json.text(events.stream().map(OutboxRows::row).toList());
    }

    private static NewRow row(Event event) {
        EventType type = EventType.of(event);
        return new NewRow(type.topic().kafkaName(), event.key(), type.wireName(), Json.text(event));
    }
}
