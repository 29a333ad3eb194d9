package io.parley.acceptance.limits;

import static io.parley.testing.JsonNodes.json;
import static io.parley.testing.LimitAssertions.assertLimit;

import io.parley.testing.RawHttp;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What one request may hold. Each is sent at the limit and one past it. */
class RequestLimitsIT {
    private static final User ALICE = User.create();
    private static final TestChannel CHANNEL = ALICE.openChannel();

    @Test
    void urlBytes() {
        int frame = "GET /token?a= HTTP/1.1".length();
        assertLimit(8_192, 414, "url-too-long", size -> call("GET /token?a=" + "!".repeat(size - frame), ""));
    }

    @Test
    void headerBytes() {
        int others = ("Host: parley" + RawHttp.bearer(ALICE) + "Content-Length: 0" + "A: ").length();
        assertLimit(
                32_768, 431, "headers-too-large", size -> call("GET /token", "", "A: " + "a".repeat(size - others)));
    }

    @Test
    void bodyBytes() {
        assertLimit(
                262_144,
                413,
                "body-too-large",
                size -> call("POST " + CHANNEL.messages(), padded("\"text\":\"a\"", size)));
        assertLimit(4_194_304, 413, "body-too-large", size -> call("POST /channels", padded("\"type\":\"a\"", size)));
    }

    @Test
    void jsonValues() {
        assertLimit(
                250_000,
                413,
                "body-too-large",
                count -> call("POST /channels", "{\"type\":\"a\",\"x\":[0" + ",0".repeat(count - 3) + "]}"));
    }

    /** A first private message is also wrapped in a question between services. */
    @Test
    void jsonDepth() {
        String start = "{\"text\":\"a\",\"destinations\":[" + User.create().id() + "],\"x\":";
        assertLimit(
                64,
                depth -> call(
                        "POST /channels/pm/messages", start + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}"));
    }

    @Test
    void listItems() {
        for (String route : List.of("/channels", "/channels/messages", "/channels/subscribers/ids", "/users")) {
            assertLimit(200, count -> ALICE.get(route + "?ids=" + String.join(",", unusedIds(count))));
        }
    }

    @Test
    void descriptionLength() {
        assertLimit(
                256,
                length -> ALICE.call("PATCH", "/users/me", json("{'description': {'text': ?}}", "😀".repeat(length))));
    }

    /** At the limit it gets as far as looking the readers up. */
    @Test
    void broadcastReaders() {
        String broadcast = "{'type': 'net.app.core.broadcast', 'readers': {'user_ids': ?}}";
        ALICE.post("/channels", json(broadcast, unusedIds(100_000))).refused(400, "invalid-input", "does not exist");
        ALICE.post("/channels", json(broadcast, unusedIds(100_001))).refused(400, "limit-exceeded", "100000");
    }

    private static List<String> unusedIds(int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> Integer.toString(1_000_000_000 + n))
                .toList();
    }

    private static String padded(String fields, int size) {
        return "{" + fields + " ".repeat(size - fields.length() - 2) + "}";
    }

    private static TestReply call(String methodAndUrl, String body, String... headers) {
        Stream<String> usual = Stream.of(RawHttp.bearer(ALICE), "Content-Length: " + body.length());
        try (RawHttp http = new RawHttp()) {
            http.sendHead(methodAndUrl, Stream.concat(usual, Stream.of(headers)).toArray(String[]::new));
            http.send(body);
            return http.readReply();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
