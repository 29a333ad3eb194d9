package io.parley.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.parley.api.json.Json;
import io.parley.events.CloudEvent;
import io.parley.events.Topic;
import io.parley.service.Unis;
import io.parley.telemetry.Trace;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;

/** Moves the oldest rows of the outbox to Kafka. A crash before they are deleted repeats events, and never loses one. */
@Singleton
final class OutboxPublisher {
    static final int BATCH = 256;

    private static final String CHANNEL = "outbox";
    private static final byte[] CONTENT_TYPE = CloudEvent.CONTENT_TYPE.getBytes(UTF_8);

    private static final String NEXT = """
            with published as (delete from outbox where id = any($1))
            select * from outbox where id <> all($1) order by id limit %d""".formatted(BATCH);

    private record Pending(String topic, CloudEvent event, Trace trace) {}

    private final KafkaClientService kafka;
    private final String source;

    /** The emitter only opens the channel. It has no flush, with which a whole batch becomes one request. */
    OutboxPublisher(
            @Channel(CHANNEL) @SuppressWarnings("unused") MutinyEmitter<byte[]> opener,
            KafkaClientService kafka,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.kafka = kafka;
        this.source = "/" + service;
    }

    /** Deletes the batch before, publishes the next, and gives its ids. While Kafka is down, it waits. */
    Uni<List<Long>> publishAfter(List<Long> published, SqlClient sql, long term) {
        return Sql.list(sql, NEXT, this::read, Sql.ids(published))
                .call(batch -> batch.isEmpty() ? Unis.done() : sendAll(batch, term))
                .map(batch ->
                        batch.stream().map(pending -> pending.event().version()).toList());
    }

    private Pending read(Row row) {
        return new Pending(
                row.getString("topic"),
                CloudEvent.of(
                        row.getUUID("event_id").toString(),
                        source,
                        row.getString("type"),
                        row.getString("key"),
                        Sql.timeIn(row, "created_at"),
                        row.getLong("id"),
                        row.getString("data")),
                Trace.of(row.getString("traceparent")));
    }

    private Uni<Void> sendAll(List<Pending> batch, long term) {
        byte[] termHeader = Long.toString(term).getBytes(UTF_8);
        return kafka.<String, byte[]>getProducer(CHANNEL).runOnSendingThread(producer -> {
            List<Future<RecordMetadata>> sent = batch.stream()
                    .flatMap(pending -> send(producer, pending, termHeader))
                    .toList();
            producer.flush();
            sent.forEach(OutboxPublisher::requireStored);
        });
    }

    private static Stream<Future<RecordMetadata>> send(
            Producer<String, byte[]> producer, Pending pending, byte[] term) {
        byte[] json = Json.bytes(pending.event());
        return Stream.of(pending.topic(), Topic.JOURNAL.kafkaName()).distinct().map(topic -> {
            Trace sending = pending.trace().publishing(topic);
            return producer.send(
                    new ProducerRecord<>(
                            topic, null, pending.event().subject(), json, sending.addTo(headers(topic, term))),
                    (place, failure) -> sending.end(failure != null));
        });
    }

    private static Headers headers(String topic, byte[] term) {
        Headers headers = new RecordHeaders().add("content-type", CONTENT_TYPE);
        return topic.equals(Topic.JOURNAL.kafkaName()) ? headers.add(CloudEvent.RELAY_TERM_HEADER, term) : headers;
    }

    private static void requireStored(Future<RecordMetadata> flushed) {
        try {
            flushed.get();
        } catch (ExecutionException | InterruptedException e) {
            throw new KafkaException("Kafka did not take an event: " + e.getCause(), e);
        }
    }
}
