package io.parley.messaging;

import static java.util.stream.Collectors.toMap;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.TopicPartition;

/**
 * Starts a new consumer at the end of each partition that has no recent record. Left to {@code by_duration}, it would get
 * no position there and ask again only every 30 s, so the first revocation or eviction after a start would be that late.
 */
@Singleton
@Identifier("quiet-partitions")
public final class QuietPartitions implements KafkaConsumerRebalanceListener {
    /** As in {@code auto.offset.reset}. */
    private static final Duration RECENT = Duration.ofMinutes(1);

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        // The ends come first, so that a record which arrives meanwhile is after them.
        Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
        Map<TopicPartition, OffsetAndMetadata> committed = consumer.committed(Set.copyOf(partitions));
        long since = System.currentTimeMillis() - RECENT.toMillis();
        Map<TopicPartition, OffsetAndTimestamp> recent =
                consumer.offsetsForTimes(partitions.stream().collect(toMap(partition -> partition, any -> since)));
        ends.forEach((partition, end) -> {
            if (committed.get(partition) == null && recent.get(partition) == null) {
                consumer.seek(partition, end);
            }
        });
    }
}
