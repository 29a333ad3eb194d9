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
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Sends rows of the outbox to Kafka. */
@Singleton
@UnlessBuildProperty(name = "parley.outbox.relay", stringValue = "false", enableIfMissing = true)
final class OutboxPublisher {
    private static final byte[] CONTENT_TYPE = CloudEvent.CONTENT_TYPE.getBytes(UTF_8);

    private final MutinyEmitter<byte[]> kafka;
    private final String source;

    OutboxPublisher(
            @Channel("outbox") MutinyEmitter<byte[]> kafka,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.kafka = kafka;
        this.source = "/" + service;
    }

    /** Sends them in order, and ends when Kafka has stored all. While Kafka is down, it waits. */
    Uni<Void> publish(List<OutboxRow> batch, long term) {
        List<Uni<Void>> sends = batch.stream().flatMap(row -> send(row, term)).toList();
        return sends.isEmpty() ? Unis.done() : Uni.combine().all().unis(sends).discardItems();
    }

    /** To the journal first, since streams are waiting for that. */
    private Stream<Uni<Void>> send(OutboxRow row, long term) {
        OutboxEntry entry = row.entry();
        Trace trace = Trace.of(entry.traceparent());
        byte[] json = Json.bytes(CloudEvent.of(
                row.eventId().toString(), source, entry.type(), entry.key(), row.createdAt(), row.id(), entry.data()));
        return Stream.of(Topic.JOURNAL.kafkaName(), entry.topic()).distinct().map(topic -> {
            Trace sending = trace.publishing(topic);
            var record = OutgoingKafkaRecordMetadata.<String>builder()
                    .withTopic(topic)
                    .withKey(entry.key())
                    .withHeaders(sending.addTo(headers(topic, term)))
                    .build();
            return sending.during(kafka.sendMessage(Message.of(json).addMetadata(record)));
        });
    }

    private static Headers headers(String topic, long term) {
        Headers headers = new RecordHeaders().add("content-type", CONTENT_TYPE);
        return topic.equals(Topic.JOURNAL.kafkaName())
                ? headers.add(CloudEvent.RELAY_TERM_HEADER, Long.toString(term).getBytes(UTF_8))
                : headers;
    }
}
