package io.parley.acceptance.outages;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.TestReply;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;

/** What a client must get while a part that it needs is down. */
final class TimedRejection {
    /** The idle timeout is 5 s, and is counted in half seconds that stretch on a busy machine. */
    private static final Duration WHILE_FROZEN = Duration.ofSeconds(7);

    private static final Duration AT_ONCE = Duration.ofSeconds(3);

    private TimedRejection() {}

    static void assertTimesOut(Supplier<TestReply> request) {
        assertWithin(WHILE_FROZEN, request);
    }

    static void assertQuick(Supplier<TestReply> request) {
        assertWithin(AT_ONCE, request);
    }

    private static void assertWithin(Duration bound, Supplier<TestReply> request) {
        Instant start = Instant.now();
        TestReply reply = request.get();

        assertThat(Duration.between(start, Instant.now())).isLessThan(bound);
        reply.refused(503, "unavailable");
        assertThat(reply.header("Retry-After")).isEqualTo("1");
    }
}
