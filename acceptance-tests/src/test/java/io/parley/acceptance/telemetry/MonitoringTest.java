package io.parley.acceptance.telemetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.acceptance.support.Metrics;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonitoringTest {
    private static final Metrics EXPORTED =
            new Metrics(List.of(new Metrics.Sample("sent_total", Map.of("kind", "user"), 1)));

    @Test
    void theManualExplainsEachAlertAndNoOther() throws IOException {
        Monitoring monitoring = Monitoring.read();

        assertThat(monitoring.alerts())
                .isNotEmpty()
                .allSatisfy(alert ->
                        assertThat(alert.at("/labels/severity").asText()).isIn("warning", "critical"))
                .map(alert -> alert.get("alert").textValue())
                .containsExactlyInAnyOrderElementsOf(monitoring.explained("Parley"));
    }

    @Test
    void aQueryOfWhatIsExportedPasses() {
        new PromQuery("sum by (namespace, kind) (rate(sent_total{kind=\"user\"}[5m])) > 0.5", "{{kind}}")
                .assertAnswerableFrom(EXPORTED);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "rate(lost_total[5m]);''",
                "sent_total / lost_total;''",
                "sent_total{sort=~\"u.*\"};''",
                "sent_total{kind=\"app\"};''",
                "sum by (sort) (sent_total);''",
                "sent_total;{{sort}}",
                "sent_total;{{ $labels.sort }}"
            })
    void aQueryOfAnythingElseFails(String expression, String caption) {
        assertThatThrownBy(() -> new PromQuery(expression, caption).assertAnswerableFrom(EXPORTED))
                .isInstanceOf(AssertionError.class);
    }
}
