package io.parley.acceptance.streaming;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.LiveStream;
import io.parley.acceptance.support.MostlyWaits;
import io.parley.testing.Database;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.time.Duration;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;

@MostlyWaits
class HeartbeatIT {
    private final User alice = User.create();
    private final User bob = User.create();
    private final TestChannel channel = alice.openChannel(bob);

    @Test
    void aPeerThatAnswersNoPingIsClosed() {
        try (LiveStream stream = new LiveStream(bob)) {
            stream.subscribe(channel);
            stream.stopReading();
            alice.say(channel, "the last that is read");

            Awaitility.await()
                    .atMost(Duration.ofSeconds(90))
                    .pollInterval(Duration.ofSeconds(2))
                    .until(() -> new Database("streaming")
                            .column("select id from user_stream where id = ? and connected", stream.connectionId())
                            .isEmpty());

            stream.readOn();
            assertThat(stream.closeCode()).isIn(4101, 1006);
        }
    }
}
