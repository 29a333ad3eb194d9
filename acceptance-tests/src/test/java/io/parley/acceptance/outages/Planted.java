package io.parley.acceptance.outages;

import static io.parley.testing.JsonNodes.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.Metrics;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Eventually;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/** Records that no Parley would write. Their header tells the test of the event contract so. */
final class Planted {
    static final String NOISE = "{not an event";

    private Planted() {}

    static String eventWithoutData(String type) {
        return json(
                        "{'id': ?, 'source': '/test', 'version': '1', 'type': ?, 'time': '2026-01-01T00:00:00Z', 'data': {}}",
                        UUID.randomUUID(),
                        "io.parley." + type)
                .toString();
    }

    /** Returns once the services' consumers have set the record aside so many times in all. */
    static void andSetAside(String topic, String key, String value, int times, String... services) {
        double before = deadLetters(topic, services);
        Map<String, Object> settings =
                Map.of("bootstrap.servers", "127.0.0.1:" + TestStack.portOf("kafka"), "linger.ms", 0);
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
            var record = new ProducerRecord<>(topic, key, value);
            record.headers().add("planted", "yes".getBytes(UTF_8));
            var unused = producer.send(record);
        }
        Eventually.holds(() -> assertThat(deadLetters(topic, services)).isGreaterThanOrEqualTo(before + times));
    }

    private static double deadLetters(String topic, String... services) {
        return Metrics.of(services)
                .named("parley_dead_letters_total")
                .where("topic", topic)
                .sum();
    }
}
