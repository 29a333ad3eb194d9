package io.parley.acceptance.chart;

import static io.parley.testing.JsonNodes.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.Container;
import io.parley.acceptance.support.LiveStream;
import io.parley.acceptance.support.TestStack;
import io.parley.launcher.demo.Demo;
import io.parley.testing.Database;
import io.parley.testing.Eventually;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import io.restassured.RestAssured;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.parallel.Isolated;

/** The real services, on the environment that the chart renders. The last two tests stop them. */
@Isolated
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ChartIT {
    private static final ChartInstallation CHART = new ChartInstallation();
    private static final Database MARKERS = new Database("markers");

    private final User alice = User.create();
    private final Pod gateway = CHART.pod("gateway");

    /** As an old pod does in a rolling upgrade, markers starts on a schema with a migration that it does not know. */
    @BeforeAll
    static void install() throws IOException {
        MARKERS.execute("""
                insert into flyway_schema_history
                    (installed_rank, version, description, type, script, installed_by, execution_time, success)
                values (9999, '9999', 'newer', 'SQL', 'V9999__newer.sql', 'markers', 0, true)""");
        try {
            CHART.start();
        } finally {
            MARKERS.execute("delete from flyway_schema_history where version = '9999'");
        }
    }

    @AfterAll
    static void uninstall() {
        CHART.close();
    }

    @Test
    void everyProbePassesAndEveryLogIsJson() {
        assertThat(CHART.pods()).hasSize(10).allSatisfy(pod -> {
            Container main = pod.workload().main();
            assertThat(List.of(main.getStartupProbe(), main.getLivenessProbe(), main.getReadinessProbe()))
                    .extracting(pod::probe)
                    .containsOnly(200);
            assertThat(pod.log().lines().filter(line -> line.contains("started in")))
                    .singleElement()
                    .matches(line -> JsonNodes.parse(line).has("message"));
        });
    }

    @Test
    void theDemoConversationPasses() throws IOException, InterruptedException {
        List<String> tokens = TestStack.LAUNCHER
                .run("token", Demo.USERNAMES.get(0), Demo.USERNAMES.get(1))
                .lines()
                .toList();
        var transcript = new ByteArrayOutputStream();

        new Demo(gateway.url(), tokens, new PrintStream(transcript, true, UTF_8)).run();

        assertThat(transcript.toString(UTF_8)).contains("Lunch at noon?", "That is all.");
    }

    @Test
    void theRequestsOfHelmTestPass() {
        assertThat(CHART.manifests().workload("test").main().getArgs())
                .isNotEmpty()
                .extracting(url -> Pod.statusOf(CHART.relocate("TEST_URL", url)))
                .isSubsetOf(200, 401, 404);
    }

    @Test
    void theServiceKeyBuysNoToken() {
        RestAssured.given()
                .header("X-Parley-Service-Key", gateway.environment().get("PARLEY_SERVICE_KEY"))
                .contentType("application/json")
                .body(json("{'client_id': 'parley-cli'}").toString())
                .post(CHART.pod("auth").url() + "/internal/tokens")
                .then()
                .statusCode(404);
    }

    @Test
    @Order(Order.DEFAULT + 1)
    void aStoppingGatewayAsksStreamsToReconnectAndFinishesItsRequests() throws IOException, InterruptedException {
        TestChannel channel = alice.openChannel();
        String bearer = "Authorization: Bearer " + alice.token();
        try (LiveStream socket = LiveStream.through(gateway.url(), alice);
                Stream<String> lines = streamOverHttp("application/json");
                Stream<String> events = streamOverHttp("text/event-stream");
                HeldRequest send = new HeldRequest(gateway, channel.messages(), bearer, json("{'text': 'Late'}"))) {
            socket.subscribe(channel);

            gateway.process().destroy();

            assertThat(socket.closeCode()).isEqualTo(4102);
            assertThat(lastFrameOf(lines)).startsWith("{").contains("\"close_code\":4102");
            assertThat(lastFrameOf(events)).startsWith("data: {").contains("\"close_code\":4102");
            Eventually.holds(() -> assertThat(gateway.readiness()).isEqualTo(Pod.NO_ANSWER));
            assertThat(send.finish()).isEqualTo("HTTP/1.1 200 OK");
            try (LiveStream resumed = new LiveStream(alice, socket.resumeOptions())) {
                assertThat(resumed.nextText()).isEqualTo("Late");
            }
        }
        gateway.awaitEnd();
    }

    @Test
    @Order(Order.DEFAULT + 2)
    void aStoppingServiceIsNotReadyAndFinishesItsRequests() throws IOException, InterruptedException {
        Pod auth = CHART.pod("auth");
        String key = "X-Parley-Service-Key: " + auth.environment().get("PARLEY_SERVICE_KEY");
        try (var pass = new HeldRequest(auth, "/internal/passes", key, json("{'bearer_token': ?}", alice.token()))) {
            CHART.pods().forEach(pod -> pod.process().destroy());

            Eventually.holds(() -> assertThat(auth.log()).contains("Waiting for HTTP requests"));
            assertThat(auth.readiness()).isEqualTo(503);
            assertThat(pass.finish()).isEqualTo("HTTP/1.1 200 OK");
        }
        for (Pod pod : CHART.pods()) {
            pod.awaitEnd();
            assertThat(pod.log()).as("%s's log", pod).doesNotContain("Timed out waiting for graceful");
        }
    }

    private Stream<String> streamOverHttp(String type) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(gateway.url() + "/stream/user"))
                .headers("Authorization", "Bearer " + alice.token(), "Accept", type)
                .build();
        return Pod.HTTP.send(request, HttpResponse.BodyHandlers.ofLines()).body();
    }

    /** A response that broke off, instead of ending, fails here. */
    private static String lastFrameOf(Stream<String> lines) {
        return lines.filter(line -> !line.isEmpty()).reduce("", (earlier, later) -> later);
    }
}
