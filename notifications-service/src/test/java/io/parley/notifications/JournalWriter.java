package io.parley.notifications;

import io.parley.api.json.Json;
import io.parley.events.CloudEvent;
import io.parley.events.Event;
import io.parley.events.EventType;
import io.parley.events.Topic;
import io.parley.testing.TestTarget;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/** Appends to the journal in Kafka, as another service's outbox would. */
final class JournalWriter {
    private JournalWriter() {}

    static void append(Event event) {
        String json = Json.text(CloudEvent.of(
                UUID.randomUUID().toString(),
                "/tests",
                EventType.of(event).wireName(),
                event.key(),
                Instant.now(),
                1,
                Json.text(event)));
        Map<String, Object> settings =
                Map.of("bootstrap.servers", TestTarget.current().kafkaAddress(), "enable.idempotence", false);
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
            producer.send(new ProducerRecord<>(Topic.JOURNAL.kafkaName(), event.key(), json))
                    .get();
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
