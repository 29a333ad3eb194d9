package io.parley.telemetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RequestLogTest {
    private final RequestLog log = new RequestLog(false);

    @Test
    void wantsWhatIsTracedFailedOrSlow() {
        assertThat(log.wants(handling(200, 5, true), 0)).isTrue();
        assertThat(log.wants(handling(503, 5, false), 0)).isTrue();
        assertThat(log.wants(handling(200, 2_000, false), 0)).isTrue();
        assertThat(log.wants(handling(404, 1_999, false), 0)).isFalse();
        assertThat(new RequestLog(true).wants(handling(200, 5, false), 0)).isTrue();
    }

    @Test
    void anOutageDoesNotFloodIt() {
        assertThat(IntStream.range(0, 1_000).filter(nanos -> log.wants(handling(503, 5, false), nanos)))
                .hasSize(RequestLog.MAX_TROUBLES_PER_SECOND);
        assertThat(log.wants(handling(503, 5, false), Duration.ofSeconds(1).toNanos()))
                .isTrue();
    }

    private static RequestContext.Summary handling(int status, long millis, boolean traced) {
        return new RequestContext.Summary(
                new RequestContext.Outcome("GET", "/config", status), Duration.ofMillis(millis), "id", traced);
    }
}
