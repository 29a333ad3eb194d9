package io.parley.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Reads Kafka as an outside consumer would. */
public final class Events {
    private Events() {}

    /** Waits for a key to have this many distinct events, and gives all that it has by then, in order. */
    public static List<JsonNode> await(String topic, String key, int count) {
        return awaitUntil(topic, key, events -> events.size() >= count);
    }

    public static List<JsonNode> awaitUntil(String topic, String key, Predicate<List<JsonNode>> enough) {
        return eventsIn(recordsUntil(topic, key, records -> enough.test(eventsIn(records))));
    }

    /** As {@link #await}, with each event's headers. */
    public static List<ConsumerRecord<String, String>> awaitRecords(String topic, String key, int count) {
        return recordsUntil(topic, key, records -> records.size() >= count);
    }

    private static List<JsonNode> eventsIn(List<ConsumerRecord<String, String>> records) {
        return records.stream().map(record -> JsonNodes.parse(record.value())).toList();
    }

    private static List<ConsumerRecord<String, String>> recordsUntil(
            String topic, String key, Predicate<List<ConsumerRecord<String, String>>> enough) {
        // Closing waits for the fetch that is under way, which by default takes half a second.
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                TestTarget.current().kafkaAddress(),
                "max.poll.records",
                10_000,
                "fetch.max.wait.ms",
                50);
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(info -> new TopicPartition(topic, info.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<String, ConsumerRecord<String, String>> byId = new LinkedHashMap<>();
            Instant deadline = Instant.now().plus(Eventually.TIMEOUT);
            while (!enough.test(List.copyOf(byId.values()))) {
                assertThat(Instant.now())
                        .as("events of %s on %s; so far %d", key, topic, byId.size())
                        .isBefore(deadline);
                for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofMillis(100))) {
                    if (key.equals(record.key())) {
                        byId.putIfAbsent(
                                JsonNodes.parse(record.value()).path("id").asText(), record);
                    }
                }
            }
            return List.copyOf(byId.values());
        }
    }
}
