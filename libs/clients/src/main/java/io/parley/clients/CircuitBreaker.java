package io.parley.clients;

import io.netty.channel.ConnectTimeoutException;
import io.parley.runtime.TickTimer;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Fails calls immediately while an address is unresponsive. It opens after a call times out and {@link Timeouts#IDLE}
 * passes with no response. It closes at the first response. Errors and slow requests do not open it. It sends its own
 * probes, so no client's write is used as one.
 */
public final class CircuitBreaker {
    private static final Logger LOG = Logger.getLogger(CircuitBreaker.class);
    private static final int TICKS_PER_PROBE = 2;

    private final Vertx vertx;
    private final TickTimer ticks;
    private final URI probeUrl;
    private final HttpClient probeClient;
    private final AtomicLong answers = new AtomicLong();
    private volatile boolean open;
    private volatile @Nullable Probes probes;

    /** Any status from the URL will do. */
    public CircuitBreaker(Vertx vertx, TickTimer ticks, URI probeUrl) {
        this.vertx = vertx;
        this.ticks = ticks;
        this.probeUrl = probeUrl;
        // A new connection each time, which behind a load balancer may reach another server.
        this.probeClient = vertx.createHttpClient(
                new HttpClientOptions().setKeepAlive(false), new PoolOptions().setHttp1MaxSize(Timeouts.IDLE));
    }

    /** For a server that sends no heartbeats. The call has its full time for as long as the server answers others. */
    public <T> Future<T> call(
            HttpClient http,
            RequestOptions request,
            int timeoutSeconds,
            Function<HttpClientRequest, Future<T>> exchange) {
        Timeouts timeouts = Timeouts.ofSeconds(timeoutSeconds).countingAnyAnswer();
        return open
                ? Future.failedFuture(new OpenException())
                : new CallAttempt<T>(vertx.getOrCreateContext(), this, timeouts, CallAttempt.Fallback.NONE)
                        .make(http, request, exchange);
    }

    TickTimer ticks() {
        return ticks;
    }

    boolean isOpen() {
        return open;
    }

    /** Increases with every response or heartbeat from the address. */
    long answers() {
        return answers.get();
    }

    void answered() {
        answers.incrementAndGet();
        if (probes != null) {
            close();
        }
    }

    /** A call gave up. Nothing has come from the address for so many ticks, up to the count of answers given. */
    synchronized void timedOut(int silentTicks, long answersSeen) {
        if (probes == null && answersSeen == answers()) {
            Probes started = new Probes(silentTicks);
            probes = started;
            started.start();
        }
    }

    private synchronized void close() {
        Probes running = probes;
        if (running != null) {
            probes = null;
            running.stop();
        }
        if (open) {
            open = false;
            LOG.infof("Circuit breaker closed for %s", probeUrl.getAuthority());
        }
    }

    /** Why a call was not made. */
    static final class OpenException extends RuntimeException {
        private static final long serialVersionUID = 1;

        OpenException() {
            super("The circuit breaker is open", null, false, false);
        }
    }

    /** A probe is always pending at the server, so the breaker closes as soon as the server recovers. */
    private final class Probes {
        private final ScheduledFuture<?> timer;
        private int silentTicks;
        private boolean stopped;

        Probes(int silentTicks) {
            this.silentTicks = silentTicks;
            this.timer = ticks.start(vertx.getOrCreateContext(), this::tick);
        }

        void start() {
            openIfDue();
            send();
        }

        void stop() {
            stopped = true;
            timer.cancel(false);
        }

        private void tick() {
            synchronized (CircuitBreaker.this) {
                if (!stopped) {
                    silentTicks++;
                    openIfDue();
                    if (silentTicks % TICKS_PER_PROBE == 0) {
                        send();
                    }
                }
            }
        }

        private void openIfDue() {
            if (!open && silentTicks >= Timeouts.IDLE) {
                open = true;
                LOG.warnf("Circuit breaker open for %s, which answers nothing", probeUrl.getAuthority());
            }
        }

        /** A refused connection closes the breaker too: calls then fail at once by themselves. */
        private void send() {
            long timeout = ticks.length().toMillis() * Timeouts.IDLE;
            probeClient
                    .request(new RequestOptions()
                            .setAbsoluteURI(probeUrl.toString())
                            .setConnectTimeout(timeout)
                            .setIdleTimeout(timeout))
                    .compose(request -> request.exceptionHandler(closed -> {}).send())
                    .onSuccess(answer -> answer.exceptionHandler(closed -> {}))
                    .onComplete(outcome -> ended(outcome.cause()));
        }

        private void ended(@Nullable Throwable failure) {
            synchronized (CircuitBreaker.this) {
                if (!stopped && !(failure instanceof TimeoutException || failure instanceof ConnectTimeoutException)) {
                    answered();
                }
            }
        }
    }
}
