package io.parley.acceptance.outages;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.LiveStream;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Events;
import io.parley.testing.Eventually;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** One long outage, because each start of a process costs the suite seconds. */
@Isolated
class StoppedServersIT {
    private static final JsonNode HELLO = json("{'text': 'hello'}");

    private final User alice = User.create();
    private final User bob = User.create();
    private final TestChannel channel = alice.openChannel();
    private final List<String> ids = new ArrayList<>();

    @Test
    void kafkaThenAServiceThenPostgresGoAndComeBackInTheWrongOrder() throws IOException {
        List<String> messages = TestStack.replicasOf("messages");
        List<String> everything =
                Stream.concat(Stream.of("postgres", "kafka"), messages.stream()).toList();
        try {
            TestStack.stop(List.of("kafka"));
            assertABlockStopsTheNextReply();
            JsonNode firstAnswer = workWithoutKafka();

            messages.forEach(TestStack::kill);
            TimedRejection.assertQuick(() -> alice.get(channel.messages()));
            alice.get("/users/me").expect(200);

            TestStack.kill("postgres");
            assertRefusedWithoutPostgres();

            long failedConnections = failedConnections();
            TestStack.launch(messages);
            Eventually.holds(() -> assertThat(failedConnections()).isGreaterThan(failedConnections));
            TestStack.start(
                    everything.stream().filter(name -> !name.equals("kafka")).toList());
            assertThat(alice.postWithKey("key", channel.messages(), HELLO).data())
                    .isEqualTo(firstAnswer);
            IntStream.range(0, 3).forEach(n -> ids.add(alice.say(channel, "after " + n)));
        } finally {
            TestStack.start(everything);
        }

        assertNothingWasLost();
        assertStreamsFlow();
    }

    private JsonNode workWithoutKafka() {
        alice.put(channel.path(), json("{'writers': {'user_ids': [?]}}", bob.handle()))
                .expect(200);
        IntStream.range(0, 3).forEach(n -> ids.add(bob.say(channel, "before " + n)));
        alice.put(channel.path(), json("{'writers': {'user_ids': []}}")).expect(200);
        bob.get(channel.messages()).refused(403, "forbidden");
        alice.mark(channel, ids.get(0));
        JsonNode answer = alice.postWithKey("key", channel.messages(), HELLO).data();
        ids.add(answer.get("id").textValue());
        assertThat(alice.get(channel.messages()).ids()).containsExactlyInAnyOrderElementsOf(ids);
        return answer;
    }

    /** Every replica has cached the replier's relations, and no event can evict them. */
    private void assertABlockStopsTheNextReply() {
        User author = User.create();
        TestChannel open = author.openChannel(bob);
        JsonNode reply = json("{'text': 'no', 'reply_to': ?}", author.say(open, "yes"));
        TestStack.replicasOf("messages").forEach(replica -> bob.say(open, "cached"));

        author.post("/users/" + bob.handle() + "/block").expect(200);
        bob.post(open.messages(), reply).refused(403, "blocked");
    }

    private void assertRefusedWithoutPostgres() {
        TimedRejection.assertQuick(() -> alice.get("/channels"));
        TimedRejection.assertQuick(() -> alice.post("/channels", json("{'type': 'never.made'}")));
        TimedRejection.assertQuick(() -> alice.post("/markers", json("[{'name': 'global', 'id': 1}]")));
    }

    private void assertNothingWasLost() {
        assertThat(alice.get(channel.messages()).ids()).containsExactlyInAnyOrderElementsOf(ids);
        assertThat(alice.view(channel).at("/marker/last_read_id").textValue()).isEqualTo(ids.get(0));
        assertThat(alice.get("/users/me/channels").ids()).containsExactly(channel.id());
        assertThat(Events.await("parley.messages", channel.id(), ids.size()))
                .map(event -> event.at("/data/message/id").textValue())
                .isEqualTo(ids);
        assertThat(Events.await("parley.channels", channel.id(), 3))
                .map(event -> event.at("/data/channel/version").intValue())
                .containsExactly(1, 2, 3);
    }

    private void assertStreamsFlow() {
        try (LiveStream stream = new LiveStream(alice)) {
            stream.subscribe(channel);
            alice.say(channel, "live again");
            assertThat(stream.nextText()).isEqualTo("live again");
        }
    }

    /** Those of a {@code messages-service} that is starting. */
    private static long failedConnections() throws IOException {
        try (Stream<String> log = Files.lines(TestStack.LAUNCHER.data().resolve("logs/messages.log"))) {
            return log.filter(line -> line.contains("Retrying in")).count();
        }
    }
}
