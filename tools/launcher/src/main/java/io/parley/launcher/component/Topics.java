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

    static void createMissing(String broker) throws InterruptedException {
        Admin admin = Admin.create(Map.of(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, broker));
        try {
            Set<String> existing = admin.listTopics().names().get();
            List<NewTopic> missing = Arrays.stream(Topic.values())
                    .map(Topic::kafkaName)
                    .filter(name -> !existing.contains(name))
                    .map(name -> new NewTopic(name, PARTITIONS, REPLICAS))
                    .toList();
            admin.createTopics(missing).all().get();
        } catch (ExecutionException e) {
            throw new LauncherException("kafka could not create the topics: " + e.getMessage(), e);
        } finally {
            admin.close(Duration.ZERO); // A plain close would hold up Ctrl-C until the calls time out.
        }
    }
}
