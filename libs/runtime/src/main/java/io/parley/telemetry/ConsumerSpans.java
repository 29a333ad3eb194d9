package io.parley.telemetry;

import io.smallrye.mutiny.Multi;
import io.smallrye.reactive.messaging.PublisherDecorator;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordBatchMetadata;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import io.smallrye.reactive.messaging.providers.locals.LocalContextMetadata;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Carries a trace into every {@code @Incoming} method, and so into the calls that it makes and the events it publishes. */
@Singleton
final class ConsumerSpans implements PublisherDecorator {
    @Override
    public Multi<? extends Message<?>> decorate(
            Multi<? extends Message<?>> messages, List<String> channels, boolean fromConnector) {
        return fromConnector && Tracing.isOn() ? messages.map(ConsumerSpans::follow) : messages;
    }

    /** Each traced record of a batch gets a span. What the batch then does goes into the first one's trace. */
    private static Message<?> follow(Message<?> message) {
        List<Trace> spans = recordsIn(message)
                .map(record -> Trace.in(record.headers()).processing(record.topic(), record.offset()))
                .filter(Trace::isRecorded)
                .toList();
        if (spans.isEmpty()) {
            return message;
        }
        message.getMetadata(LocalContextMetadata.class)
                .ifPresent(own -> ContextLocals.put(own.context(), Trace.class, spans.get(0)));
        return message.withAckWithMetadata(metadata -> {
                    spans.forEach(span -> span.end(false));
                    return message.ack(metadata);
                })
                .withNackWithMetadata((failure, metadata) -> {
                    spans.forEach(span -> span.end(true));
                    return message.nack(failure, metadata);
                });
    }

    private static Stream<ConsumerRecord<?, ?>> recordsIn(Message<?> message) {
        List<ConsumerRecord<?, ?>> records = new ArrayList<>();
        for (Object metadata : message.getMetadata()) {
            if (metadata instanceof IncomingKafkaRecordMetadata<?, ?> one) {
                records.add(one.getRecord());
            } else if (metadata instanceof IncomingKafkaRecordBatchMetadata<?, ?> batch) {
                batch.getRecords().forEach(records::add);
            }
        }
        return records.stream();
    }
}
