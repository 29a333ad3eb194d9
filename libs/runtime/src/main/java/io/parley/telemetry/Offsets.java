package io.parley.telemetry;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.function.ToLongFunction;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Asks Kafka for offsets. A process that is never scraped never opens this connection. */
@Singleton
final class Offsets {
    private final Map<String, Object> settings;
    private @Nullable Admin admin;

    Offsets(@Identifier("default-kafka-broker") Map<String, Object> broker) {
        int timeout = (int) Meters.ANSWER_TIMEOUT.toMillis();
        settings = new HashMap<>(broker);
        settings.put("request.timeout.ms", timeout);
        settings.put("default.api.timeout.ms", timeout);
    }

    CompletionStage<List<TopicPartition>> partitionsOf(String topic) {
        return admin().describeTopics(List.of(topic))
                .allTopicNames()
                .toCompletionStage()
                .thenApply(topics -> requireNonNull(topics.get(topic)).partitions().stream()
                        .map(info -> new TopicPartition(topic, info.partition()))
                        .toList());
    }

    CompletionStage<Map<TopicPartition, Long>> at(OffsetSpec place, List<TopicPartition> partitions) {
        Map<TopicPartition, OffsetSpec> asked = partitions.stream().collect(toMap(each -> each, each -> place));
        return numbers(admin().listOffsets(asked).all(), ListOffsetsResultInfo::offset);
    }

    CompletionStage<Map<TopicPartition, Long>> committedBy(String group) {
        return numbers(
                admin().listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata(), OffsetAndMetadata::offset);
    }

    @PreDestroy
    synchronized void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }

    private synchronized Admin admin() {
        if (admin == null) {
            admin = Admin.create(settings);
        }
        return admin;
    }

    private static <T> CompletionStage<Map<TopicPartition, Long>> numbers(
            KafkaFuture<Map<TopicPartition, T>> answer, ToLongFunction<T> offset) {
        return answer.toCompletionStage()
                .thenApply(found -> found.entrySet().stream()
                        .filter(entry -> entry.getValue() != null)
                        .collect(toMap(Map.Entry::getKey, entry -> offset.applyAsLong(entry.getValue()))));
    }
}
