package io.parley.markers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.events.Topic;
import io.parley.messaging.KafkaAdmin;
import io.parley.messaging.TopicHealth;
import io.parley.messaging.TopicMonitor;
import io.parley.runtime.Limits;
import io.parley.testing.Eventually;
import io.parley.testing.service.KafkaBroker;
import io.parley.topics.TopicsJob;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponse.Status;
import org.eclipse.microprofile.health.Readiness;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Of the chart's Job and a process's check, and here because this module's tests have Kafka's classes loaded. The broker is a
 * second one, which creates any topic that a client lets it.
 */
@QuarkusTest
class TopicsTest {
    private static final String JOURNAL = Topic.JOURNAL.kafkaName();
    private static final String USERS = Topic.USERS.kafkaName();
    private static final KafkaBroker BROKER = new KafkaBroker();

    private static String address;
    private static TopicAdmin topics;

    private record JobResult(int status, String output) {}

    @Inject
    Limits limits;

    @Inject
    @Readiness
    TopicHealth ofThisService;

    @Inject
    @Identifier("default-kafka-broker")
    Map<String, Object> clientSettings;

    private KafkaAdmin admin;
    private TopicMonitor monitor;

    @BeforeAll
    static void startBroker() {
        address = BROKER.startEmpty("""
                authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
                allow.everyone.if.no.acl.found=true
                """);
        topics = TopicAdmin.at(address);
    }

    @AfterAll
    static void stopBroker() {
        topics.close();
        BROKER.stop();
    }

    @BeforeEach
    void startProcess() {
        admin = new KafkaAdmin(Map.of("bootstrap.servers", address));
        monitor = new TopicMonitor(admin, limits, Optional.empty(), Integer.MAX_VALUE, true);
    }

    @AfterEach
    void deleteTopics() {
        admin.close();
        topics.delete(topics.names());
    }

    @Test
    void thisServiceChecksItsTopics() {
        Eventually.holds(() -> assertThat(ofThisService.call().getStatus()).isEqualTo(Status.UP));
    }

    @Test
    void aProcessCreatesNoTopicAndIsReadyOnceTheJobHasRun() throws InterruptedException {
        assertThat(monitor.isReady()).as("before it has asked").isFalse();
        Map<String, Object> settings = new HashMap<>(clientSettings);
        settings.put("bootstrap.servers", address);
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            assertThat(consumer.partitionsFor(JOURNAL, Duration.ofSeconds(30))).isEmpty();
        }
        assertHealth(Status.DOWN, "faults", JOURNAL, "does not exist");

        assertThat(runJob()).isEqualTo(new JobResult(0, "Created 15 topics, and configured 0."));

        Eventually.holds(() -> {
            assertThat(health().getStatus()).isEqualTo(Status.UP);
            assertThat(monitor.problems()).isEmpty();
        });
        assertThat(topics.get(USERS, "retention.ms")).isEqualTo("60000");
    }

    @Test
    void theFirstReleasesTopicsPassOnceTheJobHasAddedTheNewOne() throws InterruptedException {
        createAsReleased(1);
        topics.delete(Set.of(Topic.MEMBERS.kafkaName()));
        assertHealth(Status.DOWN, "faults", "parley.members", "does not exist");

        assertThat(runJob()).isEqualTo(new JobResult(0, "Created 1 topics, and configured 14."));
        Eventually.holds(() -> {
            assertThat(health().getStatus()).isEqualTo(Status.UP);
            assertThat(monitor.problems()).isEmpty();
        });
        Eventually.holds(() -> assertThat(topics.get(USERS, "retention.ms")).isEqualTo("60000"));
    }

    @Test
    void aJournalOfThreePartitionsFailsReadinessAndTheJob() throws InterruptedException {
        createAsReleased(3);

        assertHealth(Status.DOWN, "faults", "parley.journal: has 3 partitions");
        JobResult job = runJob();
        assertThat(job.status()).isOne();
        assertThat(job.output()).contains("Error: parley.journal: has 3 partitions");
    }

    @Test
    void compactionOrASmallRecordKeepsANewProcessOutButNoRunningOne() throws InterruptedException {
        createAsReleased(1);
        topics.set(USERS, "cleanup.policy", "compact");
        topics.set(JOURNAL, "max.message.bytes", 100_000);
        assertHealth(Status.DOWN, "faults", "parley.users: is compacted", "parley.journal: takes only 100000 bytes");

        topics.set(USERS, "cleanup.policy", "delete");
        topics.set(JOURNAL, "max.message.bytes", 1_000_000);
        assertHealth(Status.UP, "warnings", JOURNAL, "writes over 1000000 are refused");

        topics.set(USERS, "cleanup.policy", "compact");
        assertHealth(Status.UP, "faults", "parley.users: is compacted");
    }

    @Test
    void anUnansweredCheckKeepsNoProcessOut() throws InterruptedException {
        createAsReleased(1);
        assertThat(health().getStatus()).isEqualTo(Status.UP);
        var starting = new TopicMonitor(admin, limits, Optional.empty(), Integer.MAX_VALUE, true);
        // It then fails at once, and not after its timeout.
        admin.close();

        assertThat(monitor.refresh()).isFalse();
        assertThat(monitor.isReady()).isTrue();
        assertThat(monitor.mayProduceTo(JOURNAL)).isTrue();

        assertThat(starting.refresh()).isFalse();
        assertThat(starting.isReady()).isTrue();
        assertThat(starting.mayProduceTo(JOURNAL)).isFalse();
    }

    @Test
    void aUserWhoMayNotReadSettingsIsWarned() {
        createAsReleased(1);
        var onlyDescribe = new AclBinding(
                new ResourcePattern(ResourceType.TOPIC, USERS, PatternType.LITERAL),
                new AccessControlEntry("User:*", "*", AclOperation.DESCRIBE, AclPermissionType.ALLOW));
        TopicAdmin.join(topics.client().createAcls(List.of(onlyDescribe)).all());
        try {
            Eventually.holds(() -> assertHealth(Status.UP, "warnings", USERS, "DescribeConfigs"));
            assertThat(monitor.mayProduceTo(USERS)).isTrue();
        } finally {
            TopicAdmin.join(
                    topics.client().deleteAcls(List.of(onlyDescribe.toFilter())).all());
            Eventually.holds(() -> assertThat(health().getData()).isEmpty());
        }
    }

    /** As the first release's Job made them, but for the journal's partitions. */
    private static void createAsReleased(int journalPartitions) {
        topics.create(Stream.of(Topic.values())
                .map(topic -> new NewTopic(
                                topic.kafkaName(),
                                topic == Topic.JOURNAL ? journalPartitions : partitionsOf(topic),
                                (short) 1)
                        .configs(Map.of(
                                "retention.ms", "604800000",
                                "segment.ms", "86400000",
                                "min.insync.replicas", "1",
                                "max.message.bytes", "8388608")))
                .toList());
    }

    private static int partitionsOf(Topic topic) {
        return topic.hasOnePartition() ? 1 : 2;
    }

    private static JobResult runJob() throws InterruptedException {
        List<String> arguments = Stream.of(Topic.values())
                .map(topic -> topic.kafkaName() + " " + partitionsOf(topic) + " retention.ms=60000,segment.ms=15000")
                .toList();
        var output = new ByteArrayOutputStream();
        int status = TopicsJob.run(
                arguments,
                Map.of("KAFKA_BOOTSTRAP_SERVERS", address, "REPLICATION_FACTOR", "1"),
                new PrintStream(output, true, UTF_8));
        return new JobResult(status, output.toString(UTF_8).strip());
    }

    private HealthCheckResponse health() throws InterruptedException {
        assertThat(monitor.refresh()).as("Kafka answers").isTrue();
        return new TopicHealth(monitor).call();
    }

    private void assertHealth(Status status, String kind, String... words) throws InterruptedException {
        HealthCheckResponse health = health();
        assertThat(health.getStatus()).isEqualTo(status);
        assertThat(health.getData().orElse(Map.of()).get(kind)).asString().contains(words);
    }
}
