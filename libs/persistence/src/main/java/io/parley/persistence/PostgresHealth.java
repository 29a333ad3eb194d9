package io.parley.persistence;

import io.netty.channel.ConnectTimeoutException;
import io.parley.runtime.DatabaseHealth;
import io.parley.runtime.TickTimer;
import io.parley.runtime.Unis;
import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetClientOptions;
import io.vertx.core.net.NetSocket;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.pgclient.PgConnectOptions;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jspecify.annotations.Nullable;

/**
 * Whether PostgreSQL answers, for readiness and for requests that are slow. It asks past the pool, which is full at just
 * the times that matter, and needs none of the server's connection slots.
 */
@Singleton
@Default
@Readiness
final class PostgresHealth implements DatabaseHealth, AsyncHealthCheck {
    /** "Do you speak TLS?", which PostgreSQL answers before any sign-in. */
    private static final int SSL_REQUEST = 80_877_103;

    /** A check begins when a request has waited two ticks, so this is reached just before its caller gives up. */
    static final int TICKS_UNTIL_FROZEN = 7;

    private final Vertx vertx;
    private final TickTimer ticks;
    private final NetClient client;
    private final PgConnectOptions server;
    private final Duration timeout;
    private final Supplier<Uni<Void>> query;
    private @Nullable Check latest;
    private volatile boolean frozen;

    @Inject
    PostgresHealth(Vertx vertx, Pool pool, @ConfigProperty(name = "quarkus.datasource.reactive.url") String url) {
        this(vertx, url, TickTimer.HALF_SECONDS, () -> Sql.update(pool, "select"));
    }

    PostgresHealth(Vertx vertx, String url, TickTimer ticks, Supplier<Uni<Void>> query) {
        this.query = query;
        this.vertx = vertx;
        this.ticks = ticks;
        this.timeout = ticks.length().multipliedBy(TICKS_UNTIL_FROZEN);
        this.client = vertx.createNetClient(new NetClientOptions().setConnectTimeout((int) timeout.toMillis()));
        this.server = PgConnectOptions.fromUri(url);
    }

    /** Gives whether the server is listening. Callers share the check under way, or the last if it is not a tick old. */
    @Override
    public synchronized Future<Boolean> check() {
        if (latest == null || latest.isStale()) {
            latest = new Check();
            latest.ask();
        }
        return latest.listening.future();
    }

    @Override
    public boolean isFrozen() {
        return frozen;
    }

    /** A server may answer and yet refuse every session, which only a query shows. One that must wait shows nothing. */
    @Override
    public Uni<HealthCheckResponse> call() {
        Uni<Boolean> up = frozen
                ? Unis.just(false)
                : query.get().replaceWith(true).ifNoItem().after(ticks.length()).recoverWithUni(this::isListening);
        return up.onFailure()
                .recoverWithItem(false)
                .map(answers ->
                        HealthCheckResponse.named("database").status(answers).build());
    }

    private Uni<Boolean> isListening() {
        return UniHelper.toUni(check()).ifNoItem().after(timeout).recoverWithItem(false);
    }

    /** It goes on, with one connection after another, until the server answers or refuses. */
    private final class Check {
        private final Promise<Boolean> listening = Promise.promise();
        private final ScheduledFuture<?> timer = ticks.start(vertx.getOrCreateContext(), this::tick);
        private int waited;
        private long endedAt;

        boolean isStale() {
            return listening.future().isComplete()
                    && System.nanoTime() - endedAt > ticks.length().toNanos();
        }

        void ask() {
            client.connect(server.getPort(), server.getHost())
                    .compose(this::awaitAnswer)
                    .onComplete(this::end, failure -> {
                        if (failure instanceof TimeoutException || failure instanceof ConnectTimeoutException) {
                            ask();
                        } else {
                            end(false);
                        }
                    });
        }

        private Future<Boolean> awaitAnswer(NetSocket socket) {
            Promise<Boolean> answered = Promise.promise();
            long late = vertx.setTimer(timeout.toMillis(), due -> answered.tryFail(new TimeoutException()));
            socket.handler(answer -> answered.tryComplete(true))
                    .closeHandler(closed -> answered.tryComplete(false))
                    .exceptionHandler(reset -> answered.tryComplete(false))
                    .write(Buffer.buffer().appendInt(8).appendInt(SSL_REQUEST));
            return answered.future().andThen(ended -> {
                vertx.cancelTimer(late);
                socket.close();
            });
        }

        private void tick() {
            synchronized (PostgresHealth.this) {
                if (!timer.isCancelled() && ++waited >= TICKS_UNTIL_FROZEN) {
                    frozen = true;
                }
            }
        }

        private void end(boolean answered) {
            synchronized (PostgresHealth.this) {
                timer.cancel(false);
                frozen = false;
                endedAt = System.nanoTime();
            }
            listening.complete(answered);
        }
    }
}
