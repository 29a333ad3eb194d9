package io.parley.clients;

import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.time.Duration;
import java.util.function.LongSupplier;

/** One address of a service. */
final class Replica {
    /** How long others are preferred after a call to it has failed. */
    static final Duration BACKOFF = Duration.ofSeconds(2);

    private final URI url;
    private final CircuitBreaker breaker;
    private final LongSupplier nanoTime;
    private volatile long backoffEndsAt;

    Replica(URI url, CircuitBreaker breaker, LongSupplier nanoTime) {
        this.url = url;
        this.breaker = breaker;
        this.nanoTime = nanoTime;
        this.backoffEndsAt = nanoTime.getAsLong();
    }

    CircuitBreaker breaker() {
        return breaker;
    }

    /** Changes the request in place. Vert.x reads the address as soon as it is given one. */
    RequestOptions address(RequestOptions request) {
        boolean secure = "https".equals(url.getScheme());
        int defaultPort = secure ? 443 : 80;
        return request.setSsl(secure).setHost(url.getHost()).setPort(url.getPort() < 0 ? defaultPort : url.getPort());
    }

    void failed() {
        backoffEndsAt = nanoTime.getAsLong() + BACKOFF.toNanos();
    }

    boolean isBackingOff() {
        return nanoTime.getAsLong() - backoffEndsAt < 0;
    }
}
