package io.parley.acceptance.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A user's WebSocket. */
public final class LiveStream implements AutoCloseable {
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private final BlockingQueue<JsonNode> frames = new LinkedBlockingQueue<>();
    private final CompletableFuture<Integer> closeCode = new CompletableFuture<>();
    private final Client client;
    private final WebSocket socket;
    private final String connectionId;

    public LiveStream(Client client) {
        this(client, "");
    }

    /** The options are more of the query, each starting with {@code &}. */
    public LiveStream(Client client, String options) {
        this.client = client;
        URI uri =
                URI.create(Stack.url().replace("http", "ws") + "/stream/user?access_token=" + client.token() + options);
        socket = HTTP.newWebSocketBuilder().buildAsync(uri, new Listener()).join();
        connectionId = next().at("/meta/connection_id").textValue();
    }

    public String connectionId() {
        return connectionId;
    }

    public Reply subscribe(Channel channel) {
        return subscribe(channel, "").expect(200);
    }

    public Reply subscribe(Channel channel, String options) {
        return client.get(channel.messages() + "?connection_id=" + connectionId + options);
    }

    public JsonNode next() {
        try {
            JsonNode frame = frames.poll(Eventually.PATIENCE.toSeconds(), TimeUnit.SECONDS);
            assertThat(frame).as("a frame").isNotNull();
            return frame;
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public JsonNode nextMessage() {
        return next().at("/data/0");
    }

    public String nextText() {
        return nextMessage().path("text").asText();
    }

    public int closeCode() {
        return closeCode
                .orTimeout(Eventually.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    @Override
    public void close() {
        socket.abort();
    }

    private final class Listener implements WebSocket.Listener {
        private final StringBuilder partial = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            partial.append(part);
            if (last) {
                frames.add(Json.parse(partial.toString()));
                partial.setLength(0);
            }
            from.request(1);
            return null;
        }

        @Override
        public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
            closeCode.complete(code);
            return null;
        }
    }
}
