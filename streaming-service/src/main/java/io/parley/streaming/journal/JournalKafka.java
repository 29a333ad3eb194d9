package io.parley.streaming.journal;

import static java.util.Objects.requireNonNull;

import io.parley.events.CloudEvent;
import io.parley.events.Event;
import io.parley.events.Topic;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** Opens the journal in Kafka. Its readers seek and belong to no group, so they use the Kafka client directly. */
@Singleton
final class JournalKafka {
    static final TopicPartition JOURNAL = new TopicPartition(Topic.JOURNAL.kafkaName(), 0);
    static final TopicPartition TYPING = new TopicPartition(Topic.TYPING.kafkaName(), 0);

    private final Map<String, Object> settings;

    JournalKafka(@Identifier("default-kafka-broker") Map<String, Object> broker) {
        settings = new HashMap<>(broker);
        settings.remove("group.id");
        settings.put("enable.auto.commit", false);
        settings.put("auto.offset.reset", "none");
        settings.put("default.api.timeout.ms", 3_000);
    }

    KafkaConsumer<byte[], byte[]> open(TopicPartition... partitions) {
        var consumer = new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
        consumer.assign(List.of(partitions));
        return consumer;
    }

    static long earliest(KafkaConsumer<?, ?> consumer) {
        return requireNonNull(consumer.beginningOffsets(List.of(JOURNAL)).get(JOURNAL));
    }

    static long end(KafkaConsumer<?, ?> consumer, TopicPartition partition) {
        return requireNonNull(consumer.endOffsets(List.of(partition)).get(partition));
    }

    static List<Entry> entriesIn(List<ConsumerRecord<byte[], byte[]>> records, Repeats repeats) {
        List<Entry> entries = new ArrayList<>(records.size());
        for (ConsumerRecord<byte[], byte[]> record : records) {
            CloudEvent.receive(record.value(), Event.class)
                    .filter(received -> repeats.isNew(received.source(), received.id()))
                    .ifPresent(received -> entries.add(new Entry(
                            record.offset(), received.time(), received.event(), record.serializedValueSize())));
        }
        return entries;
    }
}
