package io.parley.acceptance.promises;

import static io.parley.acceptance.support.Json.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.Channel;
import io.parley.acceptance.support.Events;
import io.parley.acceptance.support.Eventually;
import io.parley.acceptance.support.LiveStream;
import io.parley.acceptance.support.Reply;
import io.parley.acceptance.support.Stack;
import io.parley.acceptance.support.User;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Promise 1: an acknowledged write survives the kill of any process, and its event reaches Kafka. */
class StoredMeansStoredIT {
    private final User alice = User.create();
    private final Channel channel = alice.openChannel();

    @Test
    void messagesAcknowledgedWithoutKafkaOutliveTheirService() {
        List<String> ids = new ArrayList<>();

        Stack.without("kafka", () -> {
            IntStream.range(0, 5).forEach(n -> ids.add(alice.say(channel, "m" + n)));
            Stack.crash("messages");
            IntStream.range(5, 10).forEach(n -> ids.add(alice.say(channel, "m" + n)));
        });

        assertStoredAndPublished(ids);
        assertStreamsFlow();
    }

    @Test
    void messagesOutliveTheDatabasesProcess() {
        String before = alice.say(channel, "before");
        alice.mark(channel, before);

        Stack.crash("postgres");

        assertThat(alice.view(channel).at("/marker/last_read_id").textValue()).isEqualTo(before);
        assertStoredAndPublished(List.of(before, alice.say(channel, "after")));
        Eventually.holds(() -> assertThat(Stack.readStatus())
                .allMatch(process -> process.get("up").booleanValue()));
    }

    @Test
    void withoutTheDatabaseAWriteIsRefusedAndNotAcknowledged() {
        Stack.without("postgres", () -> {
            Reply refused = alice.post(channel.messages(), json("{'text': 'lost'}"));
            refused.refused(503, "unavailable");
            assertThat(refused.header("Retry-After")).isNotNull();
            alice.get(channel.path()).refused(503, "unavailable");
        });

        assertThat(alice.get(channel.messages()).ids()).isEmpty();
        Eventually.holds(() -> assertThat(Stack.readStatus())
                .allMatch(process -> process.get("up").booleanValue()));
    }

    @Test
    void aMarkerMoveThatCannotBeMadeAtOnceFollowsThroughKafka() {
        List<String> sent = new ArrayList<>();

        Stack.without(
                "markers",
                () -> sent.add(alice.post(channel.messages() + "?update_marker=1", json("{'text': 'mine'}"))
                        .expect(202)
                        .json()
                        .at("/data/id")
                        .textValue()));

        Eventually.holds(
                () -> assertThat(alice.view(channel).at("/marker/last_read_id").textValue())
                        .isEqualTo(sent.get(0)));
    }

    private void assertStoredAndPublished(List<String> ids) {
        assertThat(alice.get(channel.messages()).ids()).containsExactlyInAnyOrderElementsOf(ids);
        assertThat(Events.await("parley.messages", channel.id(), ids.size()))
                .map(event -> event.at("/data/message/id").textValue())
                .isEqualTo(ids);
    }

    private void assertStreamsFlow() {
        try (LiveStream stream = new LiveStream(alice)) {
            stream.subscribe(channel);
            alice.say(channel, "live again");
            assertThat(stream.nextText()).isEqualTo("live again");
        }
    }
}
