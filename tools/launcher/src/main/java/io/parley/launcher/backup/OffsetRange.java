package io.parley.launcher.backup;

import io.parley.events.Topic;
import org.apache.kafka.common.TopicPartition;

/** The offsets that a Kafka partition held, from the first up to the end, which is the next to be used. */
record OffsetRange(String topic, int partition, long first, long end) {
    TopicPartition place() {
        return new TopicPartition(topic, partition);
    }

    /** Streams have seen more than a backup holds, so no replay from these topics could be whole after a restore. */
    boolean feedsStreams() {
        return topic.equals(Topic.JOURNAL.kafkaName()) || topic.equals(Topic.TYPING.kafkaName());
    }
}
