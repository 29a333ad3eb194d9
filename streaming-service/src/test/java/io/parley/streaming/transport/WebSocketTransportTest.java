package io.parley.streaming.transport;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.netty.buffer.Unpooled;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A client that has stopped reading, on a real socket. */
class WebSocketTransportTest {
    private static final String HANDSHAKE = """
            GET / HTTP/1.1\r
            Host: localhost\r
            Connection: Upgrade\r
            Upgrade: websocket\r
            Sec-WebSocket-Version: 13\r
            Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r
            \r
            """;

    /** More than any kernel buffers. */
    private static final int FLOOD_BYTES = 128 << 20;

    private final Vertx vertx = Vertx.vertx();
    private final Socket client = new Socket();
    private BoundedTransport transport;

    @BeforeEach
    void connect() throws Exception {
        CompletableFuture<BoundedTransport> opened = new CompletableFuture<>();
        HttpServer server = vertx.createHttpServer()
                .requestHandler(request -> request.toWebSocket()
                        .onSuccess(socket -> opened.complete(
                                new WebSocketTransport(socket, request.connection(), Duration.ofMillis(200)))));
        int port = server.listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .get()
                .actualPort();
        client.setReceiveBufferSize(4_096);
        client.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        client.getOutputStream().write(HANDSHAKE.getBytes(US_ASCII));
        transport = opened.get(30, SECONDS);
    }

    @AfterEach
    void close() throws Exception {
        client.close();
        vertx.close().toCompletionStage().toCompletableFuture().get();
    }

    @Test
    void itsPingsCannotPileUpAnswers() {
        byte[] pings = pings(1_000);

        assertThatIOException().isThrownBy(() -> {
            for (int sent = 0; sent < FLOOD_BYTES; sent += pings.length) {
                client.getOutputStream().write(pings);
            }
        });
    }

    @Test
    void itIsHungUpOnWhenItsCloseNoticeCannotLeave() throws Exception {
        byte[] frame = new byte[64 << 10];
        for (int sent = 0; sent < FLOOD_BYTES && !transport.hasEnded(); sent += frame.length) {
            transport.send(Unpooled.wrappedBuffer(frame), () -> "");
            transport
                    .flushed()
                    .ifNoItem()
                    .after(Duration.ofMillis(20))
                    .recoverWithItem(false)
                    .await()
                    .indefinitely();
        }

        assertThat(transport.hasEnded()).isTrue();
        assertThat(transport.netty.channel().closeFuture().await(30, SECONDS)).isTrue();
    }

    /** Of the largest size, each masked with zeros. */
    private static byte[] pings(int count) {
        ByteBuffer frames = ByteBuffer.allocate(count * (2 + 4 + 125));
        while (frames.hasRemaining()) {
            frames.put((byte) 0x89).put((byte) (0x80 | 125)).put(new byte[4 + 125]);
        }
        return frames.array();
    }
}
