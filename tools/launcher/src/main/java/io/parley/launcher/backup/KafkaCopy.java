package io.parley.launcher.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.parley.events.Topic;
import io.parley.launcher.LauncherException;
import io.parley.launcher.LauncherJson;
import io.parley.launcher.component.Broker;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/** Reads Parley's topics into a backup. */
final class KafkaCopy implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private final KafkaConsumer<byte[], byte[]> reader;
    private final List<TopicPartition> partitions;

    KafkaCopy(Broker broker) {
        reader = broker.reader();
        partitions = Broker.partitionsOf(List.of(Topic.values()), reader);
    }

    /** What the partitions hold at this moment. */
    List<OffsetRange> spans() {
        Map<TopicPartition, Long> firsts = reader.beginningOffsets(partitions);
        Map<TopicPartition, Long> ends = reader.endOffsets(partitions);
        return partitions.stream()
                .map(each -> new OffsetRange(
                        each.topic(),
                        each.partition(),
                        requireNonNull(firsts.get(each)),
                        requireNonNull(ends.get(each))))
                .toList();
    }

    void write(List<OffsetRange> spans, OutputStream out) throws IOException {
        for (OffsetRange span : spans) {
            if (!span.feedsStreams()) {
                write(span, out);
            }
        }
    }

    private void write(OffsetRange span, OutputStream out) throws IOException {
        reader.assign(List.of(span.place()));
        reader.seek(span.place(), span.first());
        while (reader.position(span.place()) < span.end()) {
            ConsumerRecords<byte[], byte[]> batch = reader.poll(TIMEOUT);
            if (batch.isEmpty()) {
                throw new LauncherException("kafka stopped answering while " + span.topic() + " was being copied.");
            }
            for (ConsumerRecord<byte[], byte[]> read : batch) {
                if (read.offset() < span.end()) {
                    out.write((LauncherJson.write(SavedRecord.of(read)) + "\n").getBytes(UTF_8));
                }
            }
        }
    }

    @Override
    public void close() {
        reader.close();
    }
}
