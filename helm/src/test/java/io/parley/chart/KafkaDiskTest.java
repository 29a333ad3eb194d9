package io.parley.chart;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.openshift.api.model.monitoring.v1.PrometheusRule;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KafkaDiskTest {
    private static final Pattern BOUNDED =
            Pattern.compile("\\S+ (\\d+) .*,max.message.bytes=(\\d+),retention.bytes=(\\d+),segment.bytes=(\\d+)");

    @ParameterizedTest
    @CsvSource({"8Gi, 8589934592", "2200M, 2200000000", "1Ti, 1099511627776"})
    void theBundledTopicsFillAboutThreeQuartersOfTheVolumeAtMost(String size, long bytes) {
        long total = topicsIn(Chart.renderWith("kafka: {storage: {size: " + size + "}}")).stream()
                .mapToLong(KafkaDiskTest::mostBytesOf)
                .sum();

        assertThat((double) total / bytes).isBetween(0.74, 0.8);
    }

    @Test
    void aChosenBoundReplacesTheShareAndAnOutsideKafkaHasNoOther() {
        assertThat(topicsIn(Chart.renderWith(
                        "kafka: {retentionBytes: -1, topics: {parley.users: {retentionBytes: 5000000000}}}")))
                .allSatisfy(topic -> assertThat(topic)
                        .endsWith(",retention.bytes=" + (topic.startsWith("parley.users ") ? "5000000000" : "-1")));
        assertThat(topicsIn(Setup.PRODUCTION.manifests())).noneMatch(topic -> topic.contains("retention.bytes"));
    }

    @Test
    void theTopicsTakeALargerEventIfTheServicesDo() {
        assertThat(topicsIn(Chart.renderWith("settings: {PARLEY_LIMITS_EVENT_BYTES: 16777216}")))
                .allSatisfy(topic -> assertThat(topic).contains(",max.message.bytes=16777216,"));
    }

    @Test
    void theAlertWatchesTheBrokersOwnVolume() {
        PrometheusRule rule =
                Chart.renderWith("monitoring: {prometheusRule: true}").named(PrometheusRule.class, "parley-kafka");

        assertThat(rule.getSpec().getGroups().get(0).getRules().get(0).getExpr().getStrVal())
                .contains("{namespace=\"parley\", persistentvolumeclaim=\"data-parley-kafka-0\"}");
    }

    /** Kafka deletes a partition's oldest segment once the others hold {@code retention.bytes}. */
    private static long mostBytesOf(String topic) {
        Matcher settings = BOUNDED.matcher(topic);
        assertThat(settings.matches()).as(topic).isTrue();
        long segment = Long.parseLong(settings.group(4));
        assertThat(segment).isBetween(Long.parseLong(settings.group(2)), (long) Integer.MAX_VALUE);
        return Long.parseLong(settings.group(1)) * (Long.parseLong(settings.group(3)) + segment);
    }

    private static List<String> topicsIn(Manifests all) {
        return all.workload("topics").main().getArgs();
    }
}
