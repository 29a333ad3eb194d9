package io.parley.launcher.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadyTimeoutTest {
    /** A period is over at its first check. */
    private static final ReadyTimeout TIMEOUT = new ReadyTimeout(Duration.ofNanos(-1), Duration.ofSeconds(10), 12);

    @ParameterizedTest
    @CsvSource({"10, 12, true, 12", "9, 12, false, 1", "300, 13, false, 12", "0, 1, true, 1"})
    void onlyABusyProcessGetsMoreTime(int cpuSecondsPerPeriod, int readyInPeriod, boolean ready, int periodsWaited)
            throws Exception {
        AtomicInteger periods = new AtomicInteger();

        assertThat(TIMEOUT.await(
                        () -> periods.incrementAndGet() == readyInPeriod,
                        () -> Duration.ofSeconds(cpuSecondsPerPeriod).multipliedBy(periods.get())))
                .isEqualTo(ready);
        assertThat(periods).hasValue(periodsWaited);
    }
}
