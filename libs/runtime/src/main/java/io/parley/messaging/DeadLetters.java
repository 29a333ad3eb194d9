package io.parley.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.parley.events.CloudEvent;
import io.parley.events.Event;
import io.parley.events.Topic;
import io.parley.events.UnreadableEvent;
import io.quarkus.runtime.Startup;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Sets aside the records that a consumer cannot use, so that those behind them flow on. */
@Startup
@ApplicationScoped // Behind a proxy, because routes ask for it before the emitter is connected.
public class DeadLetters {
    private static final Logger LOG = Logger.getLogger(DeadLetters.class);

    private final MutinyEmitter<byte[]> kafka;
    private final MeterRegistry metrics;
    private final String service;

    DeadLetters(
            @Channel("dead-letters") @OnOverflow(OnOverflow.Strategy.DROP) MutinyEmitter<byte[]> kafka,
            MeterRegistry metrics,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.kafka = kafka;
        this.metrics = metrics;
        this.service = service;
        // From zero, or an alert on the increase would miss the first.
        for (Topic topic : Topic.values()) {
            var unused = counterOf(topic.kafkaName());
        }
    }

    /**
     * The record's event, if it is of the wanted kind. An unreadable one might have said anything, so the consumer must then
     * drop whatever it relies on events to correct.
     */
    public <T extends Event> Optional<T> read(
            ConsumerRecord<String, byte[]> record, Class<T> wanted, Runnable assumeTheWorst) {
        try {
            return CloudEvent.read(record.value(), wanted);
        } catch (UnreadableEvent unreadable) {
            assumeTheWorst.run();
            add(record, unreadable.getMessage());
            return Optional.empty();
        }
    }

    /** Does not wait for the copy: the log names the original, which stays in its own topic. */
    public void add(ConsumerRecord<String, byte[]> record, @Nullable String reason) {
        String place = record.topic() + "/" + record.partition() + "/" + record.offset();
        LOG.errorf("Set aside the record at %s: %s", place, reason);
        counterOf(record.topic()).increment();
        Headers headers = new RecordHeaders(record.headers().toArray())
                .add("dead-letter-place", place.getBytes(UTF_8))
                .add("dead-letter-consumer", service.getBytes(UTF_8))
                .add("dead-letter-reason", String.valueOf(reason).getBytes(UTF_8));
        var envelope = OutgoingKafkaRecordMetadata.<String>builder()
                .withKey(record.key())
                .withHeaders(headers)
                .build();
        byte[] value = record.value() == null ? new byte[0] : record.value();
        kafka.sendMessage(Message.of(value).addMetadata(envelope))
                .subscribe()
                .with(copied -> {}, failure -> LOG.errorf("Could not copy %s: %s", place, failure.toString()));
    }

    private Counter counterOf(String topic) {
        return metrics.counter("parley.dead.letters", "topic", topic);
    }
}
