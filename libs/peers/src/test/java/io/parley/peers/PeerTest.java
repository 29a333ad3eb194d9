package io.parley.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.api.internal.Endpoint;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerRequest;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PeerTest {
    private final Vertx vertx = Vertx.vertx();
    private final HttpServer working = serve(request -> request.response().end("{}"));
    private final HttpServer crashing = serve(request -> request.connection().close());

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
        var question = new Endpoint<>("/internal/question", String.class, Endpoint.Done.class);

        assertThat(send(peerOf(crashing, working), HttpMethod.GET)).isEqualTo(200);
        assertThat(peerOf(crashing, working).ask(question, "?").await().indefinitely())
                .isNotNull();
    }

    @Test
    void aWriteThatWasSentIsNotRepeatedButTheNextAvoidsThatReplica() {
        Peer peer = peerOf(crashing, working);

        assertThatThrownBy(() -> send(peer, HttpMethod.POST)).matches(Failures::isOutage);
        assertThat(List.of(send(peer, HttpMethod.POST), send(peer, HttpMethod.POST)))
                .containsOnly(200);
    }

    private Peer peerOf(HttpServer... replicas) {
        List<URI> addresses = Stream.of(replicas)
                .map(server -> URI.create("http://127.0.0.1:" + server.actualPort()))
                .toList();
        return new Peer("test", addresses, vertx.createHttpClient(), "key");
    }

    private HttpServer serve(Handler<HttpServerRequest> handler) {
        return await(vertx.createHttpServer().requestHandler(handler).listen(0, "127.0.0.1"));
    }

    private static int send(Peer peer, HttpMethod method) {
        return peer.send(method, "/", HttpHeaders.headers(), Buffer.buffer())
                .await()
                .indefinitely()
                .status();
    }

    private static <T> T await(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }
}
