package io.parley.gateway.forward;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.parley.gateway.drain.OpenStreams;
import io.parley.gateway.reply.Responder;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Each test starts with a response whose head has reached the client, though it has no body yet. */
@Timeout(30)
class StreamProxyTest {
    private static final String HOST = "127.0.0.1";

    private final Vertx vertx = Vertx.vertx();
    private final CompletableFuture<HttpServerRequest> atService = new CompletableFuture<>();
    private InputStream client = InputStream.nullInputStream();

    @BeforeEach
    void open() throws IOException, InterruptedException {
        int service = serve(request -> {
            request.response().setChunked(true).write("");
            atService.complete(request);
        });
        HttpClient http = vertx.createHttpClient(new HttpClientOptions().setKeepAlive(false));
        int gateway = serve(request -> http.request(HttpMethod.GET, service, HOST, "/")
                .compose(call -> call.exceptionHandler(Tunnel::ignore)
                        .send()
                        .compose(answer ->
                                StreamProxy.pipe(answer, request, new Responder(vertx, request), new OpenStreams()))));
        client = java.net.http.HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create("http://" + HOST + ":" + gateway))
                                .build(),
                        HttpResponse.BodyHandlers.ofInputStream())
                .body();
    }

    @AfterEach
    void stopServers() {
        await(vertx.close());
    }

    @Test
    void chunksComeAsTheyAreWrittenAndACleanEndIsClean() throws IOException {
        atService.join().response().write("one");
        assertThat(client.readNBytes(3)).asString(UTF_8).isEqualTo("one");

        atService.join().response().end("two");
        assertThat(client.readAllBytes()).asString(UTF_8).isEqualTo("two");
    }

    @Test
    void aBreakIsNotACleanEnd() {
        atService.join().connection().close();

        assertThatIOException().isThrownBy(client::readAllBytes);
    }

    @Test
    void aClientThatLeavesIsNoticedByTheService() throws IOException {
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        atService.join().response().closeHandler(ignored -> closed.complete(true));

        client.close();

        assertThat(closed).succeedsWithin(10, TimeUnit.SECONDS);
    }

    @Test
    void aClientThatDoesNotReadHoldsTheServiceBackAndLosesNothing() throws IOException {
        int moreThanSocketsHold = 64 << 20;
        Future<Void> written = atService.join().response().end(Buffer.buffer(new byte[moreThanSocketsHold]));

        assertThat(written.toCompletionStage()).failsWithin(1, TimeUnit.SECONDS);
        assertThat(client.readAllBytes().length).isEqualTo(moreThanSocketsHold);
    }

    private int serve(Handler<HttpServerRequest> handler) {
        var options = new HttpServerOptions().setHttp2ClearTextEnabled(false);
        return await(vertx.createHttpServer(options).requestHandler(handler).listen(0, HOST))
                .actualPort();
    }

    private static <T> T await(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }
}
