package io.parley.gateway.caller;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Ticker;
import io.parley.errors.ApiException;
import java.time.Duration;
import java.util.Optional;

/** What {@code auth} last said of each token, by digest. Rejections are kept apart, so a flood of them pushes out nothing else. */
final class KnownCredentials {
    /** Short, because a disabled user may be enabled again. */
    static final Duration REFUSAL_LIFETIME = Duration.ofSeconds(5);

    /**
     * Much longer than an internal token's lifetime. It grants no access. It only exempts the token from the bad-token
     * limit.
     */
    static final Duration ACCEPTANCE_LIFETIME = Duration.ofHours(1);

    private static final int MAX_OF_EACH = 50_000;

    private final Cache<String, Boolean> accepted;
    private final Cache<String, ApiException> refused;

    KnownCredentials(Ticker clock) {
        accepted = cache(ACCEPTANCE_LIFETIME, clock);
        refused = cache(REFUSAL_LIFETIME, clock);
    }

    void accept(String digest) {
        accepted.put(digest, true);
    }

    void refuse(String digest, ApiException rejection) {
        refused.put(digest, rejection);
        accepted.invalidate(digest);
    }

    Optional<ApiException> rejectionOf(String digest) {
        return Optional.ofNullable(refused.getIfPresent(digest));
    }

    boolean knows(String digest) {
        return accepted.getIfPresent(digest) != null || rejectionOf(digest).isPresent();
    }

    private static <V> Cache<String, V> cache(Duration lifetime, Ticker clock) {
        return Caffeine.newBuilder()
                .maximumSize(MAX_OF_EACH)
                .expireAfterWrite(lifetime)
                .ticker(clock)
                .executor(Runnable::run)
                .build();
    }
}
