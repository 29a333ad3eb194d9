package io.parley.telemetry;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.ConfigProvider;

/**
 * How many events each consumer has yet to deal with. Kafka is asked, because a consumer's own figure counts what it has
 * fetched, and stands still when it is stuck.
 */
@Singleton
public final class ConsumerLag {
    private static final Duration TIMEOUT = Meters.ANSWER_TIMEOUT.minusMillis(100);
    private static final Duration REST = Duration.ofSeconds(1);

    private final MeterRegistry registry;
    private final Offsets offsets;
    private volatile Instant restUntil = Instant.EPOCH;

    ConsumerLag(MeterRegistry registry, Offsets offsets) {
        this.registry = registry;
        this.offsets = offsets;
    }

    /** For a reader outside any group, which gives the next offset that it has to deal with. */
    public void watch(String consumer, TopicPartition partition, LongSupplier next) {
        register(
                consumer,
                partition.topic(),
                () -> offsets.at(OffsetSpec.latest(), List.of(partition))
                        .thenApply(ends -> between(Map.of(partition, next.getAsLong()), ends)));
    }

    void watchEveryChannel(@Observes StartupEvent started, KafkaClientService kafka) {
        for (String channel : kafka.getConsumerChannels()) {
            String topic =
                    ConfigProvider.getConfig().getValue("mp.messaging.incoming." + channel + ".topic", String.class);
            Map<String, ?> settings = kafka.getConsumer(channel).configuration();
            String group = String.valueOf(settings.get("group.id"));
            OffsetSpec start =
                    "earliest".equals(settings.get("auto.offset.reset")) ? OffsetSpec.earliest() : OffsetSpec.latest();
            register(channel, topic, () -> lagOf(group, start, topic));
        }
    }

    /** A partition in which the group has committed nothing counts from where the group starts. */
    private CompletionStage<Long> lagOf(String group, OffsetSpec start, String topic) {
        return offsets.partitionsOf(topic)
                .thenCompose(partitions -> offsets.at(start, partitions)
                        .thenCombine(offsets.committedBy(group), ConsumerLag::overlay)
                        .thenCombine(offsets.at(OffsetSpec.latest(), partitions), ConsumerLag::between));
    }

    private static Map<TopicPartition, Long> overlay(
            Map<TopicPartition, Long> starts, Map<TopicPartition, Long> committed) {
        Map<TopicPartition, Long> next = new HashMap<>(starts);
        next.putAll(committed);
        return next;
    }

    private static long between(Map<TopicPartition, Long> next, Map<TopicPartition, Long> ends) {
        return ends.entrySet().stream()
                .mapToLong(end -> Math.max(0, end.getValue() - next.getOrDefault(end.getKey(), end.getValue())))
                .sum();
    }

    private void register(String consumer, String topic, Supplier<CompletionStage<? extends Number>> lag) {
        Meters.asking(
                        "parley.consumer.lag.events",
                        "Events in Kafka that this consumer has yet to deal with",
                        () -> ask(lag))
                .tags("consumer", consumer, "topic", topic)
                .register(registry);
    }

    /** A scrape waits for a silent Kafka once, and not once for each consumer. */
    private CompletionStage<? extends Number> ask(Supplier<CompletionStage<? extends Number>> lag) {
        if (Instant.now().isBefore(restUntil)) {
            return CompletableFuture.completedFuture(Double.NaN);
        }
        return lag.get()
                .toCompletableFuture()
                .orTimeout(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS)
                .whenComplete((answer, failure) -> {
                    if (failure instanceof TimeoutException) {
                        restUntil = Instant.now().plus(REST);
                    }
                });
    }
}
