package io.parley.acceptance.automation;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.TestStack;
import io.parley.testing.Eventually;
import io.parley.testing.Receiver;
import io.parley.testing.Receiver.Answer;
import io.parley.testing.TestAction;
import io.parley.testing.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class RestartedDeliveryIT {

    @Test
    void aDeliveryAndAQueueOutliveEveryReplica() {
        User alice = User.create();
        try (Receiver receiver = new Receiver()) {
            receiver.answerWith(() -> Answer.of(503));
            TestAction action = TestAction.of(alice, "any", receiver.url() + "\n%s");
            alice.post("/queues/mine", json("{}")).expect(200);
            alice.publish("before");
            action.attempts(1);

            TestStack.replicasOf("notifications").forEach(TestStack::kill);
            alice.publish("during");
            receiver.answerWith(() -> Answer.of(200));
            TestStack.start(TestStack.replicasOf("notifications"));
            action.setEnabled(true);

            Eventually.holds(() -> assertThat(action.attempts(0))
                    .filteredOn(attempt -> !attempt.has("error"))
                    .hasSize(2));
            assertThat(alice.post("/queues/mine", json("{}")).data())
                    .map(letter -> letter.at("/post/text").asText())
                    .containsExactly("during", "before");
            alice.delete(action.path()).expect(200);
        }
    }
}
