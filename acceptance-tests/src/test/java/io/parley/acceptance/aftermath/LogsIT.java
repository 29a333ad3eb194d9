package io.parley.acceptance.aftermath;

import static io.parley.testing.JsonNodes.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.auth.Person;
import io.parley.acceptance.auth.Registration;
import io.parley.acceptance.support.TestStack;
import io.parley.acceptance.support.TestTokens;
import io.parley.testing.Client;
import io.parley.testing.Database;
import io.parley.testing.RawHttp;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** No process has logged a secret in the whole run, nor a user's text when it failed to store it. */
@Isolated
class LogsIT {
    private static final Map<String, Pattern> CREDENTIALS = Map.of(
            "an API token", Pattern.compile("parley_[0-9a-f]{64}"),
            "a JWT", Pattern.compile("eyJ[\\w-]+\\.eyJ"),
            "an app stream's URL", Pattern.compile("_[0-9a-f-]{36}_[0-9a-f]{64}"),
            "a test user's password",
                    Pattern.compile(Person.PASSWORD.replaceAll(" &.*", "").replace(" ", ".{1,3}")),
            "a test app's secret", Pattern.compile(Registration.SECRET));

    private final User alice = User.create();

    @Test
    void noLogHoldsASecret() throws IOException {
        String token = "access_token=" + alice.token();
        RawHttp.once("GET /users/me?" + token).expect(200);
        RawHttp.once("GET /nowhere?" + token).expect(404);
        RawHttp.once("GET /users/me?" + token + " broken").expect(400);
        RawHttp.once("GET /users/me", RawHttp.bearer(alice) + "\u0001").expect(400);
        new Client(TestTokens.internalTokenOf(alice) + "x").get("/users/me").expect(401);
        Registration.accessToken(Registration.create().passwordForm(new Person("", "nobody-at-all"), "basic"))
                .expect(400);

        Map<String, Pattern> secrets = new HashMap<>(CREDENTIALS);
        for (String line : Files.readAllLines(TestStack.LAUNCHER.data().resolve("secrets.properties"))) {
            String[] secret = line.split("=", 2);
            secrets.put(secret[0], Pattern.compile(secret[1], Pattern.LITERAL));
        }
        assertThat(find(secrets)).isEmpty();
    }

    /** One service writes through Hibernate, and the other through the reactive client. */
    @Test
    void aFailedWriteLogsNoneOfItsText() throws IOException {
        String text = "private" + UUID.randomUUID().toString().substring(0, 8);
        TestChannel channel = alice.openChannel();

        String first = failedWrite("files", "file", "/files", json("{'type': 'a.b', 'name': ?}", text));
        String second = failedWrite("messages", "message", channel.messages(), json("{'text': ?}", text));

        assertThat(find(Map.of("the first error", Pattern.compile(first), "the second", Pattern.compile(second))))
                .filteredOn(found -> !found.contains("gateway.log")) // It logs each failed request under the same id.
                .hasSize(2);
        assertThat(find(Map.of("the text", Pattern.compile(text)))).isEmpty();
    }

    /** Gives the error's id. */
    private String failedWrite(String service, String table, String path, JsonNode body) {
        Database database = new Database(service);
        database.execute("alter table %s add constraint unwritable check (user_id <> %s) not valid"
                .formatted(table, alice.id()));
        try {
            return alice.post(path, body)
                    .expect(500)
                    .json()
                    .at("/meta/error_id")
                    .textValue();
        } finally {
            database.execute("alter table %s drop constraint unwritable".formatted(table));
        }
    }

    /** Says what was found where, without repeating it. */
    private static List<String> find(Map<String, Pattern> wanted) throws IOException {
        List<Path> logs;
        try (Stream<Path> files = Files.list(TestStack.LAUNCHER.data().resolve("logs"))) {
            logs = files.toList();
        }
        assertThat(logs)
                .map(log -> log.getFileName().toString())
                .contains("gateway.log", "keycloak.log", "postgres.log");

        List<String> found = new ArrayList<>();
        for (Path log : logs) {
            String text = new String(Files.readAllBytes(log), UTF_8);
            wanted.forEach((what, pattern) -> pattern.matcher(text)
                    .results()
                    .limit(1)
                    .forEach(match -> found.add(what + " in " + log.getFileName() + " at character " + match.start())));
        }
        return found;
    }
}
