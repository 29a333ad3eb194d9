package io.parley.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.runtime.TickTimer;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetServer;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.health.HealthCheckResponse.Status;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class PostgresHealthTest {

    /** As on a full pool. */
    private Uni<Void> query = Uni.createFrom().nothing();

    private static final TickTimer TICKS = new TickTimer(Duration.ofMillis(40));

    private final Vertx vertx = Vertx.vertx();
    private final CompletableFuture<Void> thaw = new CompletableFuture<>();
    private final NetServer server = await(vertx.createNetServer()
            .connectHandler(socket -> socket.handler(question -> {
                var unused = thaw.thenRun(() -> socket.write("N"));
            }))
            .listen(0, "127.0.0.1"));
    private final PostgresHealth health =
            new PostgresHealth(vertx, "postgresql://127.0.0.1:" + server.actualPort() + "/test", TICKS, () -> query);

    @AfterEach
    void close() {
        await(vertx.close());
    }

    @Test
    void aFrozenServerHoldsUpChecksUntilItThaws() throws InterruptedException {
        Future<Boolean> check = health.check();
        while (!health.isFrozen()) {
            Thread.sleep(TICKS.length().toMillis());
        }
        assertThat(check.isComplete()).isFalse();
        assertThat(readiness()).isEqualTo(Status.DOWN);

        thaw.complete(null);

        assertThat(await(check)).isTrue();
        assertThat(health.isFrozen()).isFalse();
        assertThat(readiness()).isEqualTo(Status.UP);
    }

    @Test
    void aStoppedServerIsNotReadyAndNotFrozen() {
        await(server.close());

        assertThat(await(health.check())).isFalse();
        assertThat(health.isFrozen()).isFalse();
        assertThat(readiness()).isEqualTo(Status.DOWN);
    }

    @Test
    void aServerThatRefusesSessionsIsNotReady() {
        query = Uni.createFrom().failure(new IllegalStateException("the database system is starting up"));
        assertThat(readiness()).isEqualTo(Status.DOWN);

        query = Uni.createFrom().voidItem();
        assertThat(readiness()).isEqualTo(Status.UP);
    }

    private Status readiness() {
        return health.call().await().indefinitely().getStatus();
    }

    private static <T> T await(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }
}
