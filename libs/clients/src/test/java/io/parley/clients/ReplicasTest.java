package io.parley.clients;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.runtime.TickTimer;
import io.vertx.core.Vertx;
import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplicasTest {
    private final Vertx vertx = Vertx.vertx();
    private final AtomicLong now = new AtomicLong();
    private final Replica a = replica();
    private final Replica b = replica();
    private final Replica c = replica();
    private final Replicas replicas = new Replicas(List.of(a, b, c));

    @AfterEach
    void close() {
        vertx.close();
    }

    @Test
    void theyTakeTurns() {
        assertThat(firstChoices(4)).containsExactly(a, b, c, a);
    }

    @Test
    void oneThatFailedSitsOutForAMoment() {
        a.failed();
        assertThat(firstChoices(4)).containsExactly(b, c, b, c);

        now.addAndGet(Replica.BACKOFF.toNanos());
        assertThat(firstChoices(3)).contains(a);
    }

    @Test
    void allAreStillTriedWhenAllHaveFailed() {
        List.of(a, b, c).forEach(Replica::failed);

        assertThat(replicas.nextOrder()).containsExactlyInAnyOrder(a, b, c);
    }

    @Test
    void aLoneAddressIsTriedTwice() {
        assertThat(new Replicas(List.of(a)).nextOrder()).containsExactly(a, a);
    }

    @ParameterizedTest
    @CsvSource({"http://auth, 80", "https://auth, 443", "https://auth:8080, 8080"})
    void anAddressWithoutAPortHasItsSchemes(URI url, int port) {
        Replica replica = new Replica(url, a.breaker(), now::get);

        assertThat(replica.address(new RequestOptions()).getPort()).isEqualTo(port);
    }

    private List<Replica> firstChoices(int calls) {
        return Stream.generate(() -> replicas.nextOrder().get(0)).limit(calls).toList();
    }

    /** It is never called. */
    private Replica replica() {
        URI url = URI.create("http://127.0.0.1/");
        return new Replica(url, new CircuitBreaker(vertx, TickTimer.HALF_SECONDS, url), now::get);
    }
}
