package io.parley.streaming;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Client;
import io.parley.testing.Eventually;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestTarget;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;

/** Collects the frames of a user stream, over any of its transports. */
final class FrameListener {
    enum Kind {
        WEB_SOCKET,
        SERVER_SENT_EVENTS,
        LINES
    }

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Client user;
    private final List<JsonNode> frames = new CopyOnWriteArrayList<>();
    private final CompletableFuture<?> ended;

    FrameListener(Kind kind, Client user, String query) {
        this.user = user;
        String url = TestTarget.current().url() + "/stream/user?" + query;
        ended = switch (kind) {
            case WEB_SOCKET -> readSocket(url);
            case SERVER_SENT_EVENTS -> readResponse(url, "text/event-stream", "data: ");
            case LINES -> readResponse(url, "application/json", "");
        };
    }

    JsonNode frame(int index) {
        Eventually.holds(() -> assertThat(frames).hasSizeGreaterThan(index));
        return frames.get(index);
    }

    String connectionId() {
        return frame(0).at("/meta/connection_id").textValue();
    }

    /** Deletes the stream, and gives the type of every frame that it had. */
    List<String> end() {
        user.delete("/users/me/streams/" + connectionId()).expect(204);
        assertThat(ended).succeedsWithin(Eventually.TIMEOUT);
        return frames.stream()
                .filter(frame -> !frame.has("control"))
                .map(frame -> frame.at("/meta/type").textValue())
                .toList();
    }

    private CompletableFuture<?> readResponse(String url, String accept, String prefix) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url))
                .header("Authorization", "Bearer " + user.token())
                .header("Accept", accept)
                .build();
        return HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofLines())
                .thenAcceptAsync(response -> response.body()
                        .filter(line -> line.startsWith(prefix + "{"))
                        .forEach(line -> frames.add(JsonNodes.parse(line.substring(prefix.length())))));
    }

    private CompletableFuture<?> readSocket(String url) {
        SocketListener listener = new SocketListener();
        return HTTP.newWebSocketBuilder()
                .header("Authorization", "Bearer " + user.token())
                .buildAsync(URI.create(url.replaceFirst("http", "ws")), listener)
                .thenCompose(socket -> listener.closed);
    }

    private final class SocketListener implements WebSocket.Listener {
        private final CompletableFuture<Integer> closed = new CompletableFuture<>();
        private final StringBuilder text = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            text.append(part);
            if (last) {
                frames.add(JsonNodes.parse(text.toString()));
                text.setLength(0);
            }
            from.request(1);
            return null;
        }

        @Override
        public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
            closed.complete(code);
            return null;
        }
    }
}
