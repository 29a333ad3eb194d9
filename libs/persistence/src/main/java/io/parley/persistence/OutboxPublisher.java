package io.parley.persistence;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.parley.api.json.Json;
import io.parley.events.CloudEvent;
import io.parley.events.Topic;
import io.parley.runtime.Unis;
import io.parley.telemetry.Trace;
import io.quarkus.arc.properties.UnlessBuildProperty;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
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

/** Sends rows of the outbox to Kafka. */
@Singleton
@UnlessBuildProperty(name = "parley.outbox.relay", stringValue = "false", enableIfMissing = true)
final class OutboxPublisher {
    private static final String CHANNEL = "outbox";
    private static final byte[] CONTENT_TYPE = CloudEvent.CONTENT_TYPE.getBytes(UTF_8);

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

    /** While Kafka is down, it waits. */
    Uni<Void> publish(List<OutboxRow> batch, long term) {
        if (batch.isEmpty()) {
            return Unis.done();
        }
        byte[] termHeader = Long.toString(term).getBytes(UTF_8);
        return kafka.<String, byte[]>getProducer(CHANNEL).runOnSendingThread(producer -> {
            List<Future<RecordMetadata>> sent = batch.stream()
                    .flatMap(row -> send(producer, row, termHeader))
                    .toList();
            producer.flush();
            sent.forEach(OutboxPublisher::requireStored);
        });
    }

    private Stream<Future<RecordMetadata>> send(Producer<String, byte[]> producer, OutboxRow row, byte[] term) {
        OutboxEntry entry = row.entry();
        Trace trace = Trace.of(entry.traceparent());
        byte[] json = Json.bytes(CloudEvent.of(
                row.eventId().toString(), source, entry.type(), entry.key(), row.createdAt(), row.id(), entry.data()));
        return Stream.of(entry.topic(), Topic.JOURNAL.kafkaName()).distinct().map(topic -> {
            Trace sending = trace.publishing(topic);
            return producer.send(
                    new ProducerRecord<>(topic, null, entry.key(), json, sending.addTo(headers(topic, term))),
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
