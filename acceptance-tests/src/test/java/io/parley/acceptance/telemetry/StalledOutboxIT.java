package io.parley.acceptance.telemetry;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.Metrics;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Eventually;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class StalledOutboxIT {
    private static final String SIZE = "parley_outbox_events";
    private static final String AGE = "parley_outbox_age_seconds";
    private static final String LAG = "parley_consumer_lag_events";

    @Test
    void whileTheRelayWaitsForKafkaEveryReplicaShowsWhatIsWaiting() {
        User alice = User.create();
        TestChannel channel = alice.openChannel();
        awaitCalm();

        TestStack.frozen("kafka", () -> {
            Instant start = Instant.now();
            List.of("one", "two", "three").forEach(text -> alice.say(channel, text));
            Eventually.pause(Duration.ofMillis(500));

            Metrics stalled = Metrics.of("messages");
            double seconds = Duration.between(start, Instant.now()).toMillis() / 1e3;
            assertThat(stalled.named(SIZE).values()).containsOnly(3.0);
            assertThat(stalled.named(AGE).values()).isNotEmpty().allMatch(age -> age >= 0.5 && age <= seconds);
            assertThat(stalled.named(LAG).values()).containsOnly(Double.NaN);
        });

        awaitCalm();
    }

    private static void awaitCalm() {
        Eventually.holds(() -> {
            Metrics metrics = Metrics.of("messages");
            List.of(SIZE, AGE, LAG)
                    .forEach(name -> assertThat(metrics.named(name).values()).containsOnly(0.0));
        });
    }
}
