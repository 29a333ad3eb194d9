package io.parley.streaming.user.session;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.parley.journal.Entry;
import io.parley.telemetry.Trace;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DeliveryMetricsTest {
    private static final Instant SENT = Instant.EPOCH;

    private final MeterRegistry metrics = new SimpleMeterRegistry();
    private final DeliveryMetrics deliveries = new DeliveryMetrics(metrics, null);
    private final Timer timer = metrics.get("parley.delivery").timer();

    @Test
    void aMessageCountsOnceWithTheTimeToItsLastStream() {
        IntStream.rangeClosed(1, 1_000).forEach(millis -> deliveries.recordDelivery(message(0), after(millis)));

        deliveries.recordFinished(after(1_001));
        assertThat(timer.count()).isZero();

        deliveries.recordFinished(after(1_000).plus(DeliveryMetrics.QUIET));
        assertThat(timer.count()).isOne();
        assertThat(timer.totalTime(MILLISECONDS)).isEqualTo(1_000);
    }

    @Test
    void aStragglerIsNoSecondDeliveryButALateFirstOneCounts() {
        deliveries.recordDelivery(message(8), after(5));
        deliveries.recordFinished(after(1_000));
        deliveries.recordDelivery(message(8), after(2_000));
        deliveries.recordDelivery(message(7), after(3_000));
        deliveries.recordFinished(after(9_000));

        assertThat(timer.count()).isEqualTo(2);
        assertThat(timer.totalTime(MILLISECONDS)).isEqualTo(3_005);
    }

    @Test
    void aDatabaseClockThatIsAheadLosesNoDelivery() {
        deliveries.recordDelivery(message(0), after(-3));
        deliveries.recordFinished(after(1_000));

        assertThat(timer.count()).isOne();
    }

    private static Entry message(long offset) {
        return new Entry(offset, SENT, FakeServices.messageEvent(offset, 1, 1), 0, Trace.NONE);
    }

    private static Instant after(long millis) {
        return SENT.plusMillis(millis);
    }
}
