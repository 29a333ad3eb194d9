package io.parley.acceptance.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.Launcher;
import io.parley.acceptance.support.TestWorkspace;
import io.parley.testing.Client;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the examples of the API guide in order, each an {@code http} block followed by part of its reply. */
class ApiGuideIT {
    private static final Pattern EXAMPLE =
            Pattern.compile("```http\\n(.*?)\\n```\\n```json\\n(.*?)\\n```", Pattern.DOTALL);
    private static final Pattern VARIABLE = Pattern.compile("\\$[A-Z_]+");

    private final User alice = User.create();
    private final User bob = User.create();
    private final Map<String, String> values = new HashMap<>(Map.of(
            "$ALICE",
            alice.token(),
            "$BOB",
            bob.token(),
            "$ADMIN",
            TestWorkspace.admin().token()));

    @ParameterizedTest
    @ValueSource(strings = {"docs/api.md", "docs/posts.md", "docs/members.md"})
    void everyExampleGivesWhatItShows(String page) throws IOException {
        String guide = Files.readString(Launcher.ROOT.resolve(page))
                .replace("alice", alice.name())
                .replace("bob", bob.name());
        List<MatchResult> examples = EXAMPLE.matcher(guide).results().toList();
        assertThat(examples)
                .hasSize((int) guide.lines().filter("```http"::equals).count())
                .isNotEmpty();

        for (MatchResult example : examples) {
            JsonNode shown = JsonNodes.parse(example.group(2));
            JsonNode reply = send(VARIABLE.matcher(example.group(1)).replaceAll(name -> values.get(name.group())))
                    .expect(shown.at("/meta/code").asInt(200))
                    .json();
            assertShows(example.group(1).lines().findFirst().orElseThrow() + " ", shown, reply);
        }
    }

    private static TestReply send(String http) {
        String[] headAndBody = http.split("\n\n", 2);
        List<String> head = headAndBody[0].lines().toList();
        var request = Client.anonymous().request();
        head.stream().skip(1).map(line -> line.split(": ", 2)).forEach(header -> request.header(header[0], header[1]));
        if (headAndBody.length > 1) {
            request.contentType("application/json").body(headAndBody[1].getBytes(UTF_8));
        }
        String[] methodAndPath = head.get(0).split(" ", 2);
        return new TestReply(request.request(methodAndPath[0], methodAndPath[1]));
    }

    /** A variable takes its value where it first appears, and must have it from then on. */
    private void assertShows(String where, JsonNode shown, JsonNode actual) {
        if (shown.isObject()) {
            shown.forEachEntry((name, part) -> assertShows(where + "/" + name, part, actual.path(name)));
        } else if (shown.isArray()) {
            assertThat(actual).as(where).hasSameSizeAs(shown);
            IntStream.range(0, shown.size()).forEach(i -> assertShows(where + "/" + i, shown.get(i), actual.get(i)));
        } else if (VARIABLE.matcher(shown.asText()).matches()) {
            assertThat(actual.textValue())
                    .as(where)
                    .isNotNull()
                    .isEqualTo(values.computeIfAbsent(shown.asText(), any -> actual.textValue()));
        } else {
            assertThat(actual).as(where).isEqualTo(shown);
        }
    }
}
