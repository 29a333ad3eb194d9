package io.parley.acceptance.streaming;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** User streams for clients with no WebSocket. */
class HttpStreamsIT {
    private final User alice = User.create();
    private final TestChannel channel = alice.openChannel();

    @Test
    void chunkedLinesStartWithTheConnectionIdAndEndWithAReason() throws Exception {
        HttpResponse<Stream<String>> response = open("Accept", "*/*");
        String connectionId = response.headers().firstValue("Connection-Id").orElseThrow();
        alice.get(channel.messages() + "?connection_id=" + connectionId).expect(200);
        alice.say(channel, "over HTTP");

        try (Stream<String> lines = response.body()) {
            Iterator<JsonNode> frames =
                    lines.filter(line -> !line.isEmpty()).map(JsonNodes::parse).iterator();
            assertThat(frames.next().at("/meta/connection_id").textValue()).isEqualTo(connectionId);
            assertThat(frames.next().at("/data/0/text").textValue()).isEqualTo("over HTTP");

            alice.delete("/users/me/streams/" + connectionId).expect(204);
            assertThat(frames.next().get("control"))
                    .isEqualTo(json("{'close_code': 4404, 'reason': 'The stream was deleted.', 'reconnect': false}"));
            assertThat(frames.hasNext()).isFalse();
        }
    }

    @Test
    void serverSentEventsResumeFromLastEventIdAlone() throws Exception {
        HttpResponse<Stream<String>> first = open("Accept", "text/event-stream");
        assertThat(first.headers().firstValue("Content-Type")).contains("text/event-stream");
        alice.get(channel.messages() + "?connection_id="
                        + first.headers().firstValue("Connection-Id").orElseThrow())
                .expect(200);
        alice.say(channel, "one\ntwo");
        List<String> seen = fieldsOfTwoEvents(first);
        assertThat(JsonNodes.parse(seen.get(3)).at("/data/0/text").textValue()).isEqualTo("one\ntwo");

        alice.say(channel, "missed");
        List<String> replayed = fieldsOfTwoEvents(open("Accept", "text/event-stream", "Last-Event-ID", seen.get(2)));

        assertThat(JsonNodes.parse(replayed.get(1)).at("/meta/resumed").booleanValue())
                .isTrue();
        assertThat(JsonNodes.parse(replayed.get(3)).at("/data/0/text").textValue())
                .isEqualTo("missed");
    }

    /** An id and data, twice. */
    private static List<String> fieldsOfTwoEvents(HttpResponse<Stream<String>> response) {
        try (Stream<String> lines = response.body()) {
            return lines.filter(line -> line.matches("(id|data): .*"))
                    .map(line -> line.split(": ", 2)[1])
                    .limit(4)
                    .toList();
        }
    }

    private HttpResponse<Stream<String>> open(String... headers) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(TestStack.url() + "/stream/user"))
                .header("Authorization", "Bearer " + alice.token())
                .headers(headers)
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofLines());
    }
}
