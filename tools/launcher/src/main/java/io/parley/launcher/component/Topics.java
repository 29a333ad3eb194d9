package io.parley.launcher.component;

import io.parley.events.Topic;
import io.parley.launcher.LauncherException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;

/** The topics that the services expect. The broker creates none by itself. */
final class Topics {

    private static final int PARTITIONS = 4;
    private static final short REPLICAS = 1;

    private Topics() {}

    private static NewTopic describe(Topic topic) {
        return switch (topic) {
            case JOURNAL -> keptFor(topic, Duration.ofHours(24));
            case TYPING -> keptFor(topic, Duration.ofMinutes(1));
            default -> new NewTopic(topic.kafkaName(), PARTITIONS, REPLICAS);
        };
    }

    /** Kafka deletes only whole segments, so they are kept short. */
    private static NewTopic keptFor(Topic topic, Duration retention) {
        return new NewTopic(topic.kafkaName(), 1, REPLICAS)
                .configs(Map.of(
                        "retention.ms",
                        Long.toString(retention.toMillis()),
                        "segment.ms",
                        Long.toString(retention.toMillis() / 4)));
    }

    static void createMissing(String broker) throws InterruptedException {
        Admin admin = Admin.create(Map.of(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, broker));
        try {
            Set<String> existing = admin.listTopics().names().get();
            List<NewTopic> missing = Arrays.stream(Topic.values())
                    .filter(topic -> !existing.contains(topic.kafkaName()))
                    .map(Topics::describe)
                    .toList();
            admin.createTopics(missing).all().get();
        } catch (ExecutionException e) {
            throw new LauncherException("kafka could not create the topics: " + e.getMessage(), e);
        } finally {
            admin.close(Duration.ZERO); // A plain close would hold up Ctrl-C until the calls time out.
        }
    }
}
