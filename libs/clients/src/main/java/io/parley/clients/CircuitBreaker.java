package io.parley.clients;

import io.netty.channel.ConnectTimeoutException;
import io.parley.runtime.Ticks;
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
 * Fails calls at once while an address answers nothing. It opens once a call has timed out and {@link Timeouts#IDLE} has
 * passed without any answer, and closes at the first answer. It counts no failures, so neither errors nor slow requests
 * can open it for others. Its trial requests are its own, so that no client's write is spent on a frozen server.
 */
public final class CircuitBreaker {
    private static final Logger LOG = Logger.getLogger(CircuitBreaker.class);
    private static final int TICKS_PER_TRIAL = 2;

    private final Vertx vertx;
    private final Ticks ticks;
    private final URI trialUrl;
    private final HttpClient trialClient;
    private final AtomicLong answers = new AtomicLong();
    private volatile boolean open;
    private volatile @Nullable Trials trials;

    /** Any status from the URL will do. */
    public CircuitBreaker(Vertx vertx, Ticks ticks, URI trialUrl) {
        this.vertx = vertx;
        this.ticks = ticks;
        this.trialUrl = trialUrl;
        // A new connection each time, which behind a load balancer may reach another server.
        this.trialClient = vertx.createHttpClient(
                new HttpClientOptions().setKeepAlive(false), new PoolOptions().setHttp1MaxSize(Timeouts.IDLE));
    }

    /** For a server that sends no heartbeats. The call has its full time for as long as the server answers others. */
    public <T> Future<T> call(
            HttpClient http,
            RequestOptions request,
            int timeoutSeconds,
            Function<HttpClientRequest, Future<T>> conversation) {
        Timeouts timeouts = Timeouts.ofSeconds(timeoutSeconds).countingAnyAnswer();
        return open
                ? Future.failedFuture(new OpenException())
                : new CallAttempt<T>(vertx.getOrCreateContext(), this, timeouts, CallAttempt.Fallback.NONE)
                        .make(http, request, conversation);
    }

    Ticks ticks() {
        return ticks;
    }

    boolean isOpen() {
        return open;
    }

    /** It changes whenever the address shows life. */
    long answers() {
        return answers.get();
    }

    void answered() {
        answers.incrementAndGet();
        if (trials != null) {
            close();
        }
    }

    /** A call gave up. Nothing has come from the address for so many ticks, up to the count of answers given. */
    synchronized void timedOut(int silentTicks, long answersSeen) {
        if (trials == null && answersSeen == answers()) {
            Trials started = new Trials(silentTicks);
            trials = started;
            started.start();
        }
    }

    private synchronized void close() {
        Trials running = trials;
        if (running != null) {
            trials = null;
            running.stop();
        }
        if (open) {
            open = false;
            LOG.infof("Circuit breaker closed for %s", trialUrl.getAuthority());
        }
    }

    /** Why a call was not made. */
    static final class OpenException extends RuntimeException {
        private static final long serialVersionUID = 1;

        OpenException() {
            super("The circuit breaker is open", null, false, false);
        }
    }

    /** Some trial is always waiting at the server, so the breaker closes the moment that it wakes. */
    private final class Trials {
        private final ScheduledFuture<?> timer;
        private int silentTicks;
        private boolean stopped;

        Trials(int silentTicks) {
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
                    if (silentTicks % TICKS_PER_TRIAL == 0) {
                        send();
                    }
                }
            }
        }

        private void openIfDue() {
            if (!open && silentTicks >= Timeouts.IDLE) {
                open = true;
                LOG.warnf("Circuit breaker open for %s, which answers nothing", trialUrl.getAuthority());
            }
        }

        /** A refused connection closes the breaker too: calls then fail at once by themselves. */
        private void send() {
            long timeout = ticks.length().toMillis() * Timeouts.IDLE;
            trialClient
                    .request(new RequestOptions()
                            .setAbsoluteURI(trialUrl.toString())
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
