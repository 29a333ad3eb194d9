package io.parley.acceptance.outages;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.support.Freeze;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Eventually;
import io.parley.testing.Parallel;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** A frozen process refuses no connection, so it is the hardest kind of outage to notice. */
@Isolated
class FrozenPartsIT {
    private final User alice = User.create();
    private final User bob = User.create();
    private final TestChannel channel = alice.openChannel(bob);

    @Test
    void postgres() {
        TestStack.frozen("postgres", () -> {
            TimedRejection.assertTimesOut(() -> alice.get(channel.messages()));
            // By the end of a second read, the service is sure to refuse requests before they reach its pool.
            TimedRejection.assertTimesOut(() -> alice.get(channel.messages()));
            TimedRejection.assertQuick(() -> alice.post(channel.messages(), json("{'text': 'never sent'}")));
        });

        assertThat(alice.get(channel.messages()).ids()).isEmpty();
    }

    @Test
    void auth() {
        TestStack.frozen("auth", () -> {
            TimedRejection.assertTimesOut(() -> bob.get("/users/me"));
            // By the end of this one, the circuit breaker of every replica is open.
            TimedRejection.assertTimesOut(() -> bob.get("/users/me"));
            TimedRejection.assertQuick(() -> bob.get("/users/me"));
        });

        bob.get("/users/me").expect(200);
    }

    @Test
    void aServiceAtTheEndOfAChainOfCalls() {
        alice.say(channel, "unread");
        List<String> sent = new ArrayList<>();
        TestStack.frozen("markers", () -> {
            Parallel.each(
                    () -> TimedRejection.assertTimesOut(() -> alice.get(channel.path())),
                    () -> TimedRejection.assertTimesOut(
                            () -> alice.post("/markers", json("[{'name': 'global', 'id': 1}]"))));
            alice.get("/users/me").expect(200);
            sent.add(alice.post(channel.messages() + "?update_marker=1", json("{'text': 'mine'}"))
                    .expect(202)
                    .json()
                    .at("/data/id")
                    .textValue());
        });

        // The move that could not be made at once follows through Kafka.
        Eventually.holds(
                () -> assertThat(alice.view(channel).at("/marker/last_read_id").textValue())
                        .isEqualTo(sent.get(0)));
    }

    /** It outlasts the idle timeout, and no other request shows that the service is alive. */
    @Test
    void aRequestThatIsOnlySlowIsWaitedFor() {
        assertThat(alice.post("/queues/slow", json("{'timeout': 6}")).data()).isEmpty();
    }

    @Test
    void readsGoOnWithTheOtherReplica() {
        List<String> replicas = TestStack.replicasOf("channels");
        assumeTrue(replicas.size() > 1, "The stack has one replica of each service");
        Freeze freeze = Freeze.of(TestStack.handlesOf(replicas.subList(0, 1)));
        try {
            IntStream.range(0, 6).forEach(read -> alice.get(channel.path()).expect(200));
        } finally {
            freeze.thaw();
        }
    }

    /** With Kafka frozen too, the removal can only arrive by being replicated again. */
    @Test
    void aRemovalThatCannotBeReplicatedIsNot200AndNeedsNoEventToTakeHold() {
        TestStack.frozen("kafka", () -> {
            TestStack.frozen("messages", () -> {
                TimedRejection.assertTimesOut(() -> alice.get(channel.path()));
                JsonNode answer = alice.put(channel.path(), json("{'writers': {'user_ids': []}}"))
                        .expect(202)
                        .json();
                assertThat(answer.at("/meta/code").intValue()).isEqualTo(202);
                assertThat(answer.at("/data/writers/user_ids")).isEmpty();
            });

            Eventually.holds(() -> bob.get(channel.messages()).refused(403, "forbidden"));
        });
    }
}
