package io.parley.clients;

import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.time.Duration;
import java.util.function.LongSupplier;

/** One address of a service. */
final class Replica {
    /** How long others are preferred after a call to it has failed. */
    static final Duration REST = Duration.ofSeconds(2);

    private final URI url;
    private final CircuitBreaker breaker;
    private final LongSupplier nanoTime;
    private volatile long restsUntil;

    Replica(URI url, CircuitBreaker breaker, LongSupplier nanoTime) {
        this.url = url;
        this.breaker = breaker;
        this.nanoTime = nanoTime;
        this.restsUntil = nanoTime.getAsLong();
    }

    CircuitBreaker breaker() {
        return breaker;
    }

    /** Changes the request in place. Vert.x reads the address as soon as it is given one. */
    RequestOptions address(RequestOptions request) {
        return request.setSsl("https".equals(url.getScheme()))
                .setHost(url.getHost())
                .setPort(url.getPort());
    }

    void failed() {
        restsUntil = nanoTime.getAsLong() + REST.toNanos();
    }

    boolean isResting() {
        return nanoTime.getAsLong() - restsUntil < 0;
    }
}
