package io.parley.acceptance.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.parley.acceptance.support.TestStack;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class ReplicasIT {
    private final User alice = User.create();
    private final TestChannel channel = alice.openChannel();

    /** The gateway calls {@code markers} to move a marker, and {@code messages} calls it to list messages. */
    @Test
    void callsKeepSucceedingWhileOneReplicaIsKilled() {
        List<String> replicas = TestStack.replicasOf("markers");
        assumeTrue(replicas.size() > 1, "The stack has one replica of each service");
        String victim = replicas.get(1);

        CompletableFuture<Void> killed = CompletableFuture.runAsync(() -> TestStack.kill(victim));
        try {
            while (!killed.isDone()) {
                alice.get(channel.messages()).expect(200);
            }
            for (int round = 0; round < 20; round++) {
                String id = alice.say(channel, "still here");
                alice.mark(channel, id);
                assertThat(alice.get(channel.messages()).meta().at("/marker/id").textValue())
                        .isEqualTo(id);
            }
        } finally {
            killed.join();
            TestStack.LAUNCHER.run("start", victim);
        }
    }
}
