package io.parley.acceptance.aftermath;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.events.EventContract;
import io.parley.acceptance.events.Published;
import io.parley.acceptance.events.StrictValidator;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Events;
import io.parley.testing.Eventually;
import io.parley.testing.User;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** Every event that the other tests caused keeps to {@code contracts/}. */
@Isolated
class EventContractIT {
    private static final EventContract CONTRACT = EventContract.read();
    private static final List<String> INTERNAL = List.of("parley.journal", "parley.typing", "parley.dead-letters");

    private final Map<String, Object> broker =
            Map.of("bootstrap.servers", "127.0.0.1:" + TestStack.portOf("kafka"), "max.poll.records", 10_000);

    @Test
    void everyEventIsAsDocumented() {
        User alice = User.create();
        Events.await("parley.channels", alice.openChannel().id(), 1);
        StrictValidator validator = new StrictValidator(CONTRACT);
        Order order = new Order();
        Set<String> violations = new TreeSet<>();
        Map<String, Integer> counts = new TreeMap<>();

        forEachEvent(event -> {
            violations.addAll(validator.violations(event));
            order.follow(event, violations);
            counts.merge(event.type(), 1, Integer::sum);
        });

        System.out.println("Events checked: " + counts);
        assertThat(violations).isEmpty();
        assertThat(counts).containsKey("io.parley.channel.created");
    }

    @Test
    void everyTopicIsDocumentedAndKeptForAsLongAsIsSaid() throws ExecutionException, InterruptedException {
        try (Admin admin = Admin.create(broker)) {
            List<ConfigResource> topics = admin.listTopics().names().get().stream()
                    .filter(topic -> topic.startsWith("parley.") && !INTERNAL.contains(topic))
                    .map(topic -> new ConfigResource(ConfigResource.Type.TOPIC, topic))
                    .toList();
            Map<String, String> retentions = new HashMap<>();
            admin.describeConfigs(topics).all().get().forEach((topic, config) -> {
                ConfigEntry retention = config.get("retention.ms");
                retentions.put(topic.name(), retention.isDefault() ? "left to the broker" : retention.value());
            });

            assertThat(retentions).isEqualTo(CONTRACT.retentions());
        }
    }

    private void forEachEvent(Consumer<Published> check) {
        try (var consumer = new KafkaConsumer<>(broker, new StringDeserializer(), new StringDeserializer())) {
            List<TopicPartition> partitions = CONTRACT.retentions().keySet().stream()
                    .flatMap(topic -> consumer.partitionsFor(topic).stream())
                    .map(info -> new TopicPartition(info.topic(), info.partition()))
                    .toList();
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                var records = consumer.poll(Eventually.TIMEOUT);
                assertThat(records).as("the rest of the events").isNotEmpty();
                for (ConsumerRecord<String, String> record : records) {
                    // The tests of dead letters plant records that are meant to be unreadable.
                    if (record.headers().lastHeader("planted") == null) {
                        check.accept(Published.of(record));
                    }
                }
            }
        }
    }

    /** A key's versions rise, apart from repeats, which have the version that they had. */
    private static final class Order {
        private final Map<String, Long> versionById = new HashMap<>();
        private final Map<List<String>, Long> newestByKey = new HashMap<>();

        void follow(Published event, Set<String> violations) {
            long version = event.payload().path("version").asLong();
            Long original = versionById.putIfAbsent(event.payload().path("id").asText(), version);
            List<String> key = List.of(event.topic(), String.valueOf(event.key()));
            if (original == null ? version <= newestByKey.getOrDefault(key, 0L) : version != original) {
                violations.add("%s: version %d of %s is out of order".formatted(event.type(), version, key));
            }
            newestByKey.merge(key, version, Math::max);
        }
    }
}
