package io.parley.markers;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.messaging.QuietPartitions;
import io.parley.testing.TestTarget;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.Test;

/** Of {@code libs/runtime}, and here because this module's tests have a broker. */
@QuarkusTest
class QuietPartitionsTest {
    @Test
    void aNewConsumerHasAPositionInAPartitionWithNoRecentRecord() {
        TopicPartition quiet = new TopicPartition("parley.tokens", 0);
        Map<String, Object> settings = Map.of(
                "bootstrap.servers", TestTarget.current().kafkaAddress(),
                "group.id", UUID.randomUUID().toString(),
                "auto.offset.reset", "by_duration:PT1M");
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.assign(List.of(quiet));

            new QuietPartitions().onPartitionsAssigned(consumer, List.of(quiet));

            assertThat(consumer.position(quiet, Duration.ofSeconds(10))).isZero();
        }
    }
}
