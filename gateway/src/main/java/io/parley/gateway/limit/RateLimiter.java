package io.parley.gateway.limit;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.Optional;

/** Fixed-window rate limits, as in App.net. Each replica counts separately. */
public final class RateLimiter {
    private static final int MAX_CALLERS_PER_LIMIT = 100_000;

    private final Counter requests;
    private final Counter writes;
    private final Counter anonymous;
    private final Counter badTokens;

    public RateLimiter(RateLimitSettings settings, TimeMeter clock) {
        Duration window = settings.window();
        requests = new Counter(new Limit(settings.requestsPerToken(), "requests for each token", window), clock);
        writes = new Counter(new Limit(settings.writesPerToken(), "writes for each token", window), clock);
        anonymous = new Counter(
                new Limit(settings.requestsPerAddress(), "requests without a valid token for each address", window),
                clock);
        badTokens = new Counter(new Limit(settings.requestsPerAddress(), "bad tokens for each address", window), clock);
    }

    public RateLimitStatus countRead(String tokenId) {
        return requests.count(tokenId);
    }

    /** Answers with the tighter of the two limits. A write that is one too many takes nothing from reads. */
    public RateLimitStatus countWrite(String tokenId) {
        RateLimitStatus asWrite = writes.count(tokenId);
        if (!asWrite.granted()) {
            return asWrite;
        }
        RateLimitStatus asRequest = requests.count(tokenId);
        return !asRequest.granted() || asRequest.remaining() < asWrite.remaining() ? asRequest : asWrite;
    }

    public RateLimitStatus countForAddress(String address) {
        return anonymous.count(address);
    }

    /** Counted apart from calls with no token, which cost {@code auth} nothing and so must not keep a new token out. */
    public void countBadToken(String address) {
        badTokens.count(address);
    }

    /** The rejection for an address that has sent all the bad tokens that it may. Asking counts nothing. */
    public Optional<RateLimitStatus> badTokenLimitReached(String address) {
        return badTokens.isExhausted(address) ? Optional.of(badTokens.count(address)) : Optional.empty();
    }

    private static final class Counter {
        private final Limit limit;
        private final LoadingCache<String, Bucket> byCaller;

        Counter(Limit limit, TimeMeter clock) {
            this.limit = limit;
            byCaller = Caffeine.newBuilder()
                    .maximumSize(MAX_CALLERS_PER_LIMIT)
                    .expireAfterWrite(limit.window())
                    .ticker(clock::currentTimeNanos)
                    .executor(Runnable::run)
                    .build(caller -> Bucket.builder()
                            .addLimit(band ->
                                    band.capacity(limit.count()).refillIntervally(limit.count(), limit.window()))
                            .withCustomTimePrecision(clock)
                            .build());
        }

        boolean isExhausted(String caller) {
            Bucket bucket = byCaller.getIfPresent(caller);
            return bucket != null && bucket.getAvailableTokens() == 0;
        }

        RateLimitStatus count(String caller) {
            ConsumptionProbe probe = byCaller.get(caller).tryConsumeAndReturnRemaining(1);
            // Rounded up, so that a client that waits this long is let in.
            long resetSeconds =
                    Duration.ofNanos(probe.getNanosToWaitForReset() - 1).toSeconds() + 1;
            return new RateLimitStatus(limit, probe.isConsumed(), probe.getRemainingTokens(), resetSeconds);
        }
    }
}
