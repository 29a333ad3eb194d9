package io.parley.streaming;

import io.parley.testing.Client;
import io.parley.testing.Eventually;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestTarget;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;

/** A user's WebSocket that stops reading after its greeting, and so answers no ping. */
final class SilentSocket implements AutoCloseable {
    private final CompletableFuture<String> greeting = new CompletableFuture<>();
    private final CompletableFuture<Integer> closeCode = new CompletableFuture<>();
    private final WebSocket socket;
    private final String connectionId;

    SilentSocket(Client client) {
        URI url = URI.create(TestTarget.current().url().replaceFirst("http", "ws") + "/stream/user");
        socket = await(HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .header("Authorization", "Bearer " + client.token())
                .buildAsync(url, new Listener()));
        connectionId =
                JsonNodes.parse(await(greeting)).at("/meta/connection_id").textValue();
    }

    String connectionId() {
        return connectionId;
    }

    /** Reads on to the end. */
    int closeCode() {
        socket.request(Long.MAX_VALUE);
        return await(closeCode);
    }

    @Override
    public void close() {
        socket.abort();
    }

    private static <T> T await(CompletableFuture<T> result) {
        return result.orTimeout(Eventually.TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    private final class Listener implements WebSocket.Listener {
        private final StringBuilder text = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            text.append(part);
            if (last) {
                greeting.complete(text.toString());
            } else {
                from.request(1);
            }
            return null;
        }

        @Override
        public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
            closeCode.complete(code);
            return null;
        }

        @Override
        public void onError(WebSocket from, Throwable broken) {
            closeCode.completeExceptionally(broken);
        }
    }
}
