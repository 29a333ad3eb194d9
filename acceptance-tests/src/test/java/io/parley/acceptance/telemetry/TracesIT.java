package io.parley.acceptance.telemetry;

import static io.parley.testing.JsonNodes.json;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.Collector;
import io.parley.acceptance.support.LiveStream;
import io.parley.acceptance.support.Metrics;
import io.parley.acceptance.support.MostlyWaits;
import io.parley.testing.Client;
import io.parley.testing.Database;
import io.parley.testing.Events;
import io.parley.testing.Eventually;
import io.parley.testing.JsonNodes;
import io.parley.testing.Parallel;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Following one request through traces and logs. */
@MostlyWaits
class TracesIT {
    private static final String GATEWAY_SEND = "gateway: POST /channels/{channel_id}/messages";
    private static final String SERVICE_SEND = "messages: POST /channels/{channelId}/messages";
    private static final String UNTRACED = "untraced";

    private final User alice = User.create();
    private final TestChannel channel = alice.openChannel();

    @BeforeAll
    static void needsAStackThatTraces() {
        Map<String, String> settings = Collector.settings();
        assumeTrue(System.getProperty("parley.data") == null || Logs.areJson(), "Start the stack with " + settings);
    }

    @Test
    void oneTraceLeadsFromTheGatewayThroughKafkaToTheSocketAndHoldsNoSecret() {
        TestTrace trace = TestTrace.begin();
        try (LiveStream stream = new LiveStream(alice)) {
            stream.subscribe(channel);
            trace.post(Client.anonymous(), channel.messages() + "?access_token=" + alice.token(), text("for her eyes"))
                    .expect(200);
            assertThat(stream.nextText()).isEqualTo("for her eyes");
        }

        trace.awaitChain(GATEWAY_SEND, SERVICE_SEND, "messages: send parley.journal", "streaming: write frames");
        trace.awaitChain(
                GATEWAY_SEND, SERVICE_SEND, "messages: send parley.journal", "streaming: process parley.journal");
        trace.awaitChain(
                GATEWAY_SEND, SERVICE_SEND, "messages: send parley.messages", "channels: process parley.messages");
        assertThat(Collector.exports())
                .map(export -> new String(export, ISO_8859_1))
                .allSatisfy(export -> assertThat(export)
                        .doesNotContain(alice.token(), "access_token", "Bearer", "for her eyes", alice.name()));
        assertThat(Logs.mentioning(alice.token())).isEmpty();
    }

    @Test
    void everyServiceOnTheWayLogsJsonWithTheIdThatTheClientSees() {
        TestTrace trace = TestTrace.begin();
        JsonNode message =
                json("{'text': 'hello', 'destinations': [?]}", User.create().handle());

        String id = trace.post(alice, "/channels/pm/messages?update_marker=1", message)
                .expect(200)
                .header("X-Request-Id");

        Eventually.holds(() -> assertThat(Logs.mentioning(id))
                .allSatisfy(line -> {
                    assertThat(line.at("/mdc/request_id").textValue()).isEqualTo(id);
                    assertThat(line.at("/mdc/trace_id").textValue()).isEqualTo(trace.id());
                    assertThat(line.properties()).map(Map.Entry::getKey).contains("timestamp", "level", "message");
                })
                .map(line -> line.get("application").textValue())
                .contains("parley-gateway", "parley-channels", "parley-messages", "parley-markers", "parley-auth"));
    }

    @Test
    void sendsThatShareACommitEachKeepTheirOwnTraceOrNone() {
        Eventually.holds(() -> assertThat(sendTogether())
                .as("the starts of their transactions")
                .hasSizeLessThan(16));
    }

    @Test
    void aStuckConsumerShowsAsLagAndThenCarriesTheTraceOn() throws SQLException {
        TestTrace trace = TestTrace.begin();

        try (Connection markers = new Database("markers").connect();
                Statement statement = markers.createStatement()) {
            // Takes Alice's turn, so that her marker can move neither at once nor through Kafka.
            statement.execute("select pg_advisory_lock(" + alice.id() + ")");
            trace.post(alice, channel.messages() + "?update_marker=1", text("late"))
                    .expect(202);
            Eventually.holds(() -> assertThat(lateMoves()).containsOnly(1.0));
        }

        Eventually.holds(() -> assertThat(lateMoves()).containsOnly(0.0));
        trace.awaitChain(
                GATEWAY_SEND,
                SERVICE_SEND,
                "messages: send parley.marker-requests",
                "markers: process parley.marker-requests",
                "markers: send parley.markers");
    }

    /** Each message's text is its trace's id. Checks that against Kafka's header, and gives the events' distinct times. */
    private List<String> sendTogether() {
        TestChannel busy = alice.openChannel();
        Parallel.run(16, n -> n % 2 == 0 ? sendTraced(busy) : alice.post(busy.messages(), text(UNTRACED)))
                .forEach(reply -> reply.expect(200));

        List<ConsumerRecord<String, String>> records = Events.awaitRecords("parley.messages", busy.id(), 16);
        if (!records.stream().allMatch(TracesIT::carriesTheTraceInItsText)) {
            // Not an assertion, which would only lead to another round.
            throw new IllegalStateException("A send has another's trace: " + records);
        }
        return records.stream()
                .map(record -> JsonNodes.parse(record.value()).get("time").textValue())
                .distinct()
                .toList();
    }

    private TestReply sendTraced(TestChannel to) {
        TestTrace trace = TestTrace.begin();
        return trace.post(alice, to.messages(), text(trace.id()));
    }

    private static boolean carriesTheTraceInItsText(ConsumerRecord<String, String> record) {
        Header header = record.headers().lastHeader("traceparent");
        String trace = header == null ? UNTRACED : new String(header.value(), US_ASCII).split("-", -1)[1];
        return trace.equals(
                JsonNodes.parse(record.value()).at("/data/message/text").textValue());
    }

    private static List<Double> lateMoves() {
        return Metrics.of("markers")
                .named("parley_consumer_lag_events")
                .where("consumer", "marker-requests")
                .values();
    }

    private static JsonNode text(String text) {
        return json("{'text': ?}", text);
    }
}
