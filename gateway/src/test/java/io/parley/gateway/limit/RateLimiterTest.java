package io.parley.gateway.limit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RateLimiterTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private final TestClock clock = new TestClock();
    private final RateLimiter limiter = new RateLimiter(new Settings(true, MINUTE, 5, 2, 3, 0), clock);

    @Test
    void anAllowanceComesBackWholeWhenItsWindowEnds() {
        assertThat(show(limiter.countForAddress("a"))).isEqualTo("granted, 2 of 3 for 60 s");
        clock.advance(Duration.ofMillis(20_500));
        limiter.countForAddress("a");
        assertThat(show(limiter.countForAddress("a"))).isEqualTo("granted, 0 of 3 for 40 s");
        clock.advance(Duration.ofMillis(39_499));
        assertThat(show(limiter.countForAddress("a"))).isEqualTo("refused, 0 of 3 for 1 s");
        clock.advance(Duration.ofMillis(1));
        assertThat(show(limiter.countForAddress("a"))).isEqualTo("granted, 2 of 3 for 60 s");
    }

    @Test
    void aWriteShowsTheTighterLimit() {
        assertThat(show(limiter.countWrite("t"))).isEqualTo("granted, 1 of 2 for 60 s");
        IntStream.range(0, 4).forEach(read -> limiter.countRead("t"));
        assertThat(show(limiter.countWrite("t"))).isEqualTo("refused, 0 of 5 for 60 s");
    }

    @Test
    void refusedWritesLeaveReadsAndOtherTokensAlone() {
        IntStream.range(0, 10).forEach(write -> limiter.countWrite("t"));

        assertThat(show(limiter.countRead("t"))).isEqualTo("granted, 2 of 5 for 60 s");
        assertThat(show(limiter.countWrite("u"))).isEqualTo("granted, 1 of 2 for 60 s");
    }

    @Test
    void onlyWrongGuessesUseUpAnAddressesGuesses() {
        IntStream.range(0, 10).forEach(call -> limiter.countForAddress("a"));
        assertThat(limiter.badTokenLimitReached("a")).isEmpty();

        IntStream.range(0, 3).forEach(guess -> limiter.countBadToken("a"));
        assertThat(show(limiter.badTokenLimitReached("a").orElseThrow())).isEqualTo("refused, 0 of 3 for 60 s");
        assertThat(limiter.badTokenLimitReached("b")).isEmpty();

        clock.advance(MINUTE);
        assertThat(limiter.badTokenLimitReached("a")).isEmpty();
    }

    @Property(seed = "20130612")
    void waitingForTheResetIsAlwaysEnough(@ForAll List<@IntRange(max = 25_000) Integer> pausesInMillis) {
        String address = UUID.randomUUID().toString();
        for (int pause : pausesInMillis) {
            clock.advance(Duration.ofMillis(pause));
            RateLimitStatus allowance = limiter.countForAddress(address);
            assertThat(allowance.resetSeconds()).isBetween(1L, 60L);
            if (!allowance.granted()) {
                clock.advance(Duration.ofSeconds(allowance.resetSeconds()));
                assertThat(limiter.countForAddress(address).remaining()).isEqualTo(2);
            }
        }
    }

    private static String show(RateLimitStatus allowance) {
        return "%s, %d of %d for %d s"
                .formatted(
                        allowance.granted() ? "granted" : "refused",
                        allowance.remaining(),
                        allowance.limit().count(),
                        allowance.resetSeconds());
    }

    private record Settings(
            boolean enabled,
            Duration window,
            int requestsPerToken,
            int writesPerToken,
            int requestsPerAddress,
            int trustedProxies)
            implements RateLimitSettings {}

    private static final class TestClock implements TimeMeter {
        private Duration elapsed = Duration.ZERO;

        void advance(Duration time) {
            elapsed = elapsed.plus(time);
        }

        @Override
        public long currentTimeNanos() {
            return elapsed.toNanos();
        }

        @Override
        public boolean isWallClockBased() {
            return false;
        }
    }
}
