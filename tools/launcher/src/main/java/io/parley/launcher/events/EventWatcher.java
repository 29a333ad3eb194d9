package io.parley.launcher.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.parley.events.EventType;
import io.parley.events.Topic;
import io.parley.launcher.LauncherException;
import io.parley.launcher.component.Broker;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Follows some topics. Nothing that is published after it was made escapes it. */
public final class EventWatcher implements AutoCloseable {
    private static final Duration POLL = Duration.ofSeconds(1);

    private final KafkaConsumer<byte[], byte[]> reader;
    private Iterator<ConsumerRecord<byte[], byte[]>> fetched = Collections.emptyIterator();

    public EventWatcher(Broker broker, List<Topic> topics, boolean fromStart) {
        reader = broker.reader();
        List<TopicPartition> partitions = Broker.partitionsOf(topics, reader);
        reader.assign(partitions);
        (fromStart ? reader.beginningOffsets(partitions) : reader.endOffsets(partitions)).forEach(reader::seek);
    }

    /** The name may lack its {@code parley.}, and no name means the public topics. */
    public static List<Topic> topicsNamed(@Nullable String name) {
        if (name == null) {
            return Arrays.stream(EventType.values())
                    .map(EventType::topic)
                    .filter(topic -> topic != Topic.JOURNAL)
                    .distinct()
                    .toList();
        }
        return Arrays.stream(Topic.values())
                .filter(topic -> List.of(name, "parley." + name).contains(topic.kafkaName()))
                .findFirst()
                .map(List::of)
                .orElseThrow(() -> new LauncherException("There is no topic named '%s'. The topics are: %s."
                        .formatted(
                                name,
                                Arrays.stream(Topic.values())
                                        .map(Topic::kafkaName)
                                        .collect(joining(", ")))));
    }

    /** Waits for the next event that has the key, or for any event if there is no key. */
    public String next(@Nullable String key) {
        while (true) {
            while (!fetched.hasNext()) {
                fetched = reader.poll(POLL).iterator();
            }
            ConsumerRecord<byte[], byte[]> event = fetched.next();
            if (key == null || key.equals(text(event.key()))) {
                return text(event.value());
            }
        }
    }

    private static String text(byte @Nullable [] bytes) {
        return bytes == null ? "null" : new String(bytes, UTF_8);
    }

    @Override
    public void close() {
        reader.close();
    }
}
