package io.parley.acceptance.outages;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.TestStack;
import io.parley.testing.Parallel;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Isolated
class ColdStartIT {
    private static final int BURST = 48;

    @Test
    void aServiceThatHasJustStartedAnswersABurst() {
        User alice = User.create();
        TestChannel channel = alice.openChannel();
        alice.post(channel.path() + "/subscribe").expect(200);
        List<String> replicas = TestStack.replicasOf("channels");
        replicas.forEach(TestStack::kill);
        TestStack.start(replicas);

        List<TestReply> replies = Parallel.run(BURST, nth -> request(nth, alice, channel));

        assertThat(replies).hasSize(BURST).allSatisfy(reply -> reply.expect(200));
    }

    /** A warm-up fails if a request of its own gets a 500, or is a write and is accepted. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "auth",
                "channels",
                "compat",
                "files",
                "markers",
                "messages",
                "notifications",
                "posts",
                "streaming"
            })
    void everyServiceWarmsUpCleanly(String service) throws IOException {
        try (Stream<String> log = Files.lines(TestStack.LAUNCHER.data().resolve("logs/" + service + ".log"))) {
            assertThat(log.filter(line -> line.contains("Warmed up") || line.contains("warm-up failed")))
                    .isNotEmpty()
                    .allMatch(line -> line.contains("Warmed up"));
        }
    }

    private static TestReply request(int nth, User alice, TestChannel channel) {
        return switch (nth % 3) {
            case 0 -> alice.get("/channels");
            case 1 -> alice.get(channel.path());
            default -> alice.post("/channels", json("{'type': 'com.example.cold'}"));
        };
    }
}
