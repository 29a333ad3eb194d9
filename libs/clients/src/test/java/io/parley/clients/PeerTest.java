package io.parley.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.api.request.Endpoint;
import io.parley.runtime.Failures;
import io.parley.runtime.Ticks;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerRequest;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PeerTest {
    private static final Ticks TICKS = new Ticks(Duration.ofMillis(60));
    private static final Endpoint<String, Endpoint.Done> QUESTION =
            new Endpoint<>("/internal/question", String.class, Endpoint.Done.class);

    // With one event loop, a pause of the machine holds up the servers and the caller's clock alike.
    private final Vertx vertx = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1));
    private final List<String> received = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Void> thaw = new CompletableFuture<>();
    private final HttpServer working = serve(request -> request.response().end("{}"));
    private final HttpServer crashing = serve(request -> request.connection().close());

    /** The first connection in a JVM takes many of these short ticks. */
    @BeforeEach
    void connectOnce() {
        await(vertx.createHttpClient()
                .request(HttpMethod.GET, working.actualPort(), "127.0.0.1", "/")
                .compose(request -> Peer.sendAndRead(request, Buffer.buffer())));
    }

    @AfterEach
    void stopServers() {
        await(vertx.close());
    }

    @Test
    void anyCallMovesOnFromAReplicaThatItCannotConnectTo() {
        Peer peer = peerOf(crashing, working);
        await(crashing.close());

        assertThat(send(peer, HttpMethod.POST)).isEqualTo(200);
    }

    @Test
    void aReadOrAQuestionThatWasSentIsRepeated() {
        assertThat(send(peerOf(crashing, working), HttpMethod.GET)).isEqualTo(200);
        assertThat(peerOf(crashing, working).ask(QUESTION, "?").await().indefinitely())
                .isNotNull();
    }

    @Test
    void aWriteThatWasSentIsNotRepeatedButTheNextAvoidsThatReplica() {
        Peer peer = peerOf(crashing, working);

        assertThatThrownBy(() -> send(peer, HttpMethod.POST)).matches(Failures::isOutage);
        assertThat(List.of(send(peer, HttpMethod.POST), send(peer, HttpMethod.POST)))
                .containsOnly(200);
    }

    @Test
    void aSlowRequestIsWaitedForWhileItsHeartbeatsCome() {
        HttpServer slow = serve(request -> {
            beat(request);
            vertx.setTimer(ticks(2 * Timeouts.IDLE), due -> request.response().end("{}"));
        });

        assertThat(send(peerOf(slow), HttpMethod.POST)).isEqualTo(200);
    }

    @Test
    void requestsThatNeverEndTimeOutAloneAndAreNotRepeated() {
        Peer peer = peerOf(serve(request -> {
            received.add(request.path());
            if (request.path().equals(QUESTION.path())) {
                beat(request);
            } else {
                request.response().end("{}");
            }
        }));

        List<CompletableFuture<Endpoint.Done>> endless = Stream.generate(
                        () -> peer.ask(QUESTION, "?").subscribeAsCompletionStage())
                .limit(4)
                .toList();

        endless.forEach(call -> assertThatThrownBy(call::join).cause().matches(Failures::isOutage));
        assertThat(send(peer, HttpMethod.POST)).isEqualTo(200);
        assertThat(received).filteredOn(QUESTION.path()::equals).hasSize(4);
    }

    @Test
    void aReadMovesOnFromAFrozenReplica() {
        assertThat(send(peerOf(serve(this::freeze), working), HttpMethod.GET)).isEqualTo(200);
    }

    @Test
    void frozenReplicasShareOneIdleTimeout() {
        Peer peer = peerOf(serve(this::freeze), serve(this::freeze), serve(this::freeze));

        assertThatThrownBy(() -> send(peer, HttpMethod.GET)).matches(Failures::isOutage);

        assertThat(received).filteredOn("/call"::equals).hasSize(2);
    }

    @Test
    void aFrozenReplicaIsSentNoCallsUntilItThaws() {
        Peer peer = peerOf(serve(this::freeze));

        assertThatThrownBy(() -> send(peer, HttpMethod.POST)).hasCauseInstanceOf(TimeoutException.class);
        assertThatThrownBy(() -> send(peer, HttpMethod.POST))
                .matches(Failures::isOutage)
                .hasCauseInstanceOf(CircuitBreaker.OpenException.class);
        assertThat(received).filteredOn("/call"::equals).hasSize(1);

        thaw.complete(null);
        Uni<Peer.Reply> again = call(peer, HttpMethod.POST)
                .onFailure()
                .retry()
                .withBackOff(TICKS.length())
                .expireIn(10_000);
        assertThat(again.await().indefinitely().status()).isEqualTo(200);
    }

    @Test
    void oneFrozenServerBehindAnAddressFailsOnlyItsOwnCall() {
        Peer peer = peerOf(serve(request -> {
            if (request.method().equals(HttpMethod.GET)) {
                request.response().end("{}");
            }
        }));

        CompletableFuture<Peer.Reply> lost = call(peer, HttpMethod.POST).subscribeAsCompletionStage();
        while (!lost.isDone()) {
            assertThat(send(peer, HttpMethod.GET)).isEqualTo(200);
        }

        assertThatThrownBy(lost::join).rootCause().hasMessage("No sign of life");
        assertThat(send(peer, HttpMethod.GET)).isEqualTo(200);
    }

    @Test
    void aCallWaitsForAPooledConnectionWhileTheReplicaIsAtWork() {
        HttpServer slow = serve(request -> {
            beat(request);
            vertx.setTimer(ticks(Timeouts.IDLE + 2), due -> request.response().end("{}"));
        });
        Peer peer = peerOf(slow);

        List<CompletableFuture<Peer.Reply>> calls = Stream.generate(
                        () -> call(peer, HttpMethod.POST).subscribeAsCompletionStage())
                .limit(HttpClientOptions.DEFAULT_MAX_POOL_SIZE + 1)
                .toList();

        assertThat(calls).allMatch(call -> call.join().status() == 200);
    }

    @Test
    void aLongPollOutlastsTheTimeoutOfOtherCallsButNotAFreeze() {
        HttpServer polled = serve(request -> {
            beat(request);
            vertx.setTimer(
                    ticks(Timeouts.REQUEST.total() + 4),
                    due -> request.response().end("{}"));
        });

        assertThat(poll(peerOf(polled)).status()).isEqualTo(200);
        assertThatThrownBy(() -> poll(peerOf(serve(this::freeze)))).matches(Failures::isOutage);
    }

    @Test
    void aServerThatCannotProgressSendsNoHeartbeats() {
        Heartbeats stuck = new Heartbeats(TICKS, () -> Promise.promise().future());
        Peer peer = peerOf(serve(request -> {
            var unused = stuck.start(request.response());
        }));

        assertThatThrownBy(() -> send(peer, HttpMethod.POST)).rootCause().hasMessage("No sign of life");
    }

    private void beat(HttpServerRequest request) {
        if (Heartbeats.areWantedBy(request)) {
            var unused = new Heartbeats(TICKS, Future::succeededFuture).start(request.response());
        }
    }

    private void freeze(HttpServerRequest request) {
        received.add(request.path());
        var unused = thaw.thenRun(() -> request.response().end("{}"));
    }

    private Peer.Reply poll(Peer peer) {
        return peer.stream(
                        vertx.createHttpClient(),
                        HttpMethod.POST,
                        "/call",
                        HttpHeaders.headers(),
                        request -> Peer.sendAndRead(request, Buffer.buffer()))
                .await()
                .indefinitely();
    }

    private Peer peerOf(HttpServer... replicas) {
        List<URI> addresses = Stream.of(replicas)
                .map(server -> URI.create("http://127.0.0.1:" + server.actualPort()))
                .toList();
        return new Peer("test", addresses, vertx, TICKS, vertx.createHttpClient(), "key");
    }

    private HttpServer serve(Handler<HttpServerRequest> handler) {
        return await(vertx.createHttpServer().requestHandler(handler).listen(0, "127.0.0.1"));
    }

    private static int send(Peer peer, HttpMethod method) {
        return call(peer, method).await().indefinitely().status();
    }

    private static Uni<Peer.Reply> call(Peer peer, HttpMethod method) {
        return peer.send(method, "/call", HttpHeaders.headers(), Buffer.buffer());
    }

    private static long ticks(int count) {
        return TICKS.length().toMillis() * count;
    }

    private static <T> T await(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }
}
