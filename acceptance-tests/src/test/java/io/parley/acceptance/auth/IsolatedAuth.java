package io.parley.acceptance.auth;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.FreePorts;
import io.parley.acceptance.support.Launcher;
import io.parley.acceptance.support.Metrics;
import io.parley.acceptance.support.ScratchDatabase;
import io.parley.acceptance.support.TestStack;
import io.parley.api.request.InternalEndpoint;
import io.parley.launcher.component.Components;
import io.parley.launcher.component.Service;
import io.parley.testing.Eventually;
import io.parley.testing.TestReply;
import io.restassured.RestAssured;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.function.Executable;

/** The stack's build of {@code auth}, on a realm and a database of its own. */
final class IsolatedAuth implements AutoCloseable {
    private static final Path LOG = Launcher.ROOT.resolve("acceptance-tests/target/isolated-auth.log");

    final ScratchDatabase database = new ScratchDatabase("auth");

    /** Stands for Kafka and the other services, which would take these users' ids for the stack's. It never answers. */
    private final ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());

    private final int port = FreePorts.next();
    private final int managementPort = FreePorts.next();
    private final ProcessBuilder command;
    private Process process;

    IsolatedAuth(ScratchRealm realm, Map<String, String> settings) throws IOException, SQLException {
        Path jar = TestStack.LAUNCHER.data().resolve("programs/auth/quarkus-run.jar");
        command = new ProcessBuilder(Launcher.JAVA.toString(), "-XX:+UseSerialGC", "-Xmx256m", "-jar", jar.toString())
                .redirectErrorStream(true)
                .redirectOutput(LOG.toFile());
        command.command().addAll(1, Launcher.QUICK_START);
        Map<String, String> variables = command.environment();
        variables.clear();
        variables.putAll(settings);
        variables.put("QUARKUS_HTTP_HOST", "127.0.0.1");
        variables.put("QUARKUS_HTTP_PORT", Integer.toString(port));
        variables.put("QUARKUS_MANAGEMENT_HOST", "127.0.0.1");
        variables.put("QUARKUS_MANAGEMENT_PORT", Integer.toString(managementPort));
        variables.put("KAFKA_BOOTSTRAP_SERVERS", "127.0.0.1:" + silent.getLocalPort());
        Components.of(1).stream()
                .filter(Service.class::isInstance)
                .map(service -> "PARLEY_SERVICES_" + service.name().toUpperCase(Locale.ROOT))
                .forEach(name -> variables.put(name, "http://127.0.0.1:" + silent.getLocalPort()));
        // Or each scrape would wait 2 s for their lag.
        List.of("FOLLOWS", "TALLIES", "ERASURES")
                .forEach(channel -> variables.put("MP_MESSAGING_INCOMING_" + channel + "_ENABLED", "false"));
        variables.put("PARLEY_DB_URL", database.url());
        variables.put("PARLEY_DB_USER", "auth");
        variables.put("PARLEY_DB_PASSWORD", TestStack.secret("database.auth.password"));
        variables.put("PARLEY_SERVICE_KEY", TestStack.secret("service.key"));
        variables.put("PARLEY_JWT_PUBLIC_KEY", TestStack.secret("jwt.public.key"));
        variables.put("PARLEY_JWT_PRIVATE_KEY", TestStack.secret("jwt.private.key"));
        variables.put("PARLEY_PUBLIC_URL", ScratchRealm.PUBLIC_URL);
        variables.put("PARLEY_KEYCLOAK_URL", realm.url);
        variables.put("PARLEY_KEYCLOAK_CLIENT_SECRET", realm.secret);
        variables.put("PARLEY_LOCAL_TOKENS", "true");
    }

    /** Kills any process that it has started before. */
    void start() throws IOException {
        kill();
        process = command.start();
        Eventually.holds(() -> {
            if (!process.isAlive()) {
                throw new IllegalStateException("auth has ended:\n" + Files.readString(LOG));
            }
            assertThat(Files.readString(LOG)).contains("Listening on");
        });
    }

    /** Holds the sweep and the recheck between two pages, so that neither sees half of a change. */
    void betweenPages(Executable change) throws SQLException {
        database.execute("begin; lock table sweep_position");
        try {
            String waiting = "select pid from pg_locks where relation = 'sweep_position'::regclass and not granted";
            Eventually.holds(() -> assertThat(database.column(waiting)).hasSize(2));
            assertDoesNotThrow(change);
        } finally {
            database.execute("rollback");
        }
    }

    List<String> tokensOf(List<String> logins) {
        return post("/internal/tokens", json("{'client_id': 'parley-web', 'usernames': ?}", logins))
                .expect(200)
                .json()
                .get("tokens")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    /** As the gateway does for a request. */
    TestReply check(String token) {
        return post("/internal/passes", json("{'bearer_token': ?}", token));
    }

    List<Double> gauge(String name) {
        return Metrics.at(managementPort).named(name).values();
    }

    @Override
    public void close() throws IOException, SQLException {
        kill();
        silent.close();
        database.close();
    }

    private void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    private TestReply post(String path, JsonNode body) {
        return new TestReply(RestAssured.given()
                .header(InternalEndpoint.SERVICE_KEY_HEADER, TestStack.secret("service.key"))
                .contentType("application/json")
                .body(body.toString())
                .post("http://127.0.0.1:" + port + path));
    }
}
