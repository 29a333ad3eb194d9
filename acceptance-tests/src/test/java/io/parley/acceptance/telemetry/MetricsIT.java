package io.parley.acceptance.telemetry;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.LiveStream;
import io.parley.acceptance.support.Metrics;
import io.parley.testing.Eventually;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class MetricsIT {
    private static final String REQUESTS = "parley_request_duration_seconds_count";

    private static Metrics exported;

    /** Scrapes every process, with a stream open that has had a message. */
    @BeforeAll
    static void converseAndScrape() {
        User alice = User.create();
        TestChannel channel = alice.openChannel();
        alice.get("/no/such/route").expect(404);
        alice.call("BREW", channel.path(), null).expect(405);
        alice.get("/stream/0/channels/999999999999").expect(404);
        double deliveries = deliveries();
        try (LiveStream stream = new LiveStream(alice)) {
            stream.subscribe(channel);
            alice.say(channel, "counted");
            stream.nextMessage();
            Eventually.holds(() -> assertThat(deliveries()).isGreaterThan(deliveries));
            Eventually.holds(() -> {
                exported =
                        Metrics.of("gateway", "streaming", "notifications", "channels", "messages", "markers", "auth");
                assertThat(exported.named("parley_consumer_lag_events").sum()).isNotNaN();
                assertThat(exported.named("parley_outbox_events").sum()).isNotNaN();
            });
        }
    }

    @Test
    void everyMetricAndLabelInAnAlertOrTheDashboardIsExported() throws IOException {
        List<PromQuery> queries = Monitoring.read().queries();

        assertThat(queries).hasSizeGreaterThan(20).allSatisfy(query -> query.assertAnswerableFrom(exported));
    }

    @Test
    void theManualListsEachOfParleysMetricsAndNoOther() throws IOException {
        assertThat(exported.samples().stream()
                        .map(sample -> sample.name().replaceFirst("_(bucket|count|sum|max)$", ""))
                        .filter(name -> name.startsWith("parley_"))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(Monitoring.read().explained("parley_"));
    }

    @Test
    void requestsAreTimedByTemplateInTheGatewayAndInTheServices() {
        assertThat(requests("gateway", "POST", "/channels/{channel_id}/messages", 200))
                .isPositive();
        assertThat(requests("messages", "POST", "/channels/{channelId}/messages", 200))
                .isPositive();
        assertThat(requests("gateway", "GET", "/channels/{channel_id}", 404)).isPositive();
        assertThat(requests("gateway", "GET", "/stream/user", 101)).isPositive();
        assertThat(requests("streaming", "GET", "/stream/user", 101)).isPositive();
    }

    @Test
    void aClientCannotInventALabel() {
        assertThat(requests("gateway", "GET", "none", 404)).isPositive();
        assertThat(requests("gateway", "_OTHER", "none", 405)).isPositive();
        assertThat(exported.named(REQUESTS).samples())
                .map(sample -> sample.labels().get("route"))
                .allSatisfy(route -> assertThat(route).doesNotContainPattern("/\\d+(/|$)|\\?|such"));
    }

    @Test
    void streamsOutboxesAndConsumersAreGauged() {
        assertThat(exported.named("parley_open_streams").where("kind", "user").sum())
                .isPositive();
        assertThat(labelsOf("parley_outbox_age_seconds", "application"))
                .containsOnly(
                        "parley-streaming", "parley-channels", "parley-messages", "parley-markers", "parley-auth");
        assertThat(labelsOf("parley_consumer_lag_events", "topic"))
                .contains("parley.journal", "parley.tokens", "parley.users", "parley.channels", "parley.messages");
    }

    @Test
    void everySampleNamesItsApplication() {
        assertThat(exported.samples())
                .allSatisfy(
                        sample -> assertThat(sample.labels().get("application")).startsWith("parley-"));
    }

    @Test
    void nothingIsMeasuredThatNobodyReads() {
        assertThat(exported.samples())
                .map(Metrics.Sample::name)
                .allSatisfy(name -> assertThat(name).matches("(parley|jvm|process|system)_.+"));
    }

    private static double deliveries() {
        return Metrics.of("streaming").named("parley_delivery_seconds_count").sum();
    }

    private static double requests(String service, String method, String route, int status) {
        return exported.named(REQUESTS)
                .where("application", "parley-" + service)
                .where("method", method)
                .where("route", route)
                .where("status", Integer.toString(status))
                .sum();
    }

    private static List<String> labelsOf(String metric, String label) {
        return exported.named(metric).samples().stream()
                .map(sample -> sample.labels().get(label))
                .toList();
    }
}
