package io.parley.launcher.demo;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.launcher.LauncherException;
import io.parley.launcher.LauncherJson;
import io.parley.launcher.http.Http;
import java.net.URI;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A WebSocket whose frames are read on demand, so that they are printed in the order of the story. */
final class DemoStream implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private final BlockingQueue<JsonNode> frames = new LinkedBlockingQueue<>();
    private final Consumer<JsonNode> onRead;
    private final WebSocket socket;

    DemoStream(URI uri, String authorization, Consumer<JsonNode> onRead) throws InterruptedException {
        this.onRead = onRead;
        try {
            this.socket = Http.webSocket()
                    .header("Authorization", authorization)
                    .buildAsync(uri, new FrameCollector())
                    .get();
        } catch (ExecutionException e) {
            String reason = e.getCause() instanceof WebSocketHandshakeException rejection
                    ? "it answered " + rejection.getResponse().statusCode()
                    : e.getMessage();
            throw new LauncherException("Could not open %s: %s".formatted(uri, reason), e);
        }
    }

    /** Reads frames up to the first one that is wanted. */
    JsonNode await(String description, Predicate<JsonNode> wanted) throws InterruptedException {
        long deadline = System.nanoTime() + TIMEOUT.toNanos();
        while (true) {
            JsonNode frame = frames.poll(deadline - System.nanoTime(), NANOSECONDS);
            if (frame == null) {
                String reason = socket.isInputClosed() ? "; the socket has closed" : "";
                throw new LauncherException(
                        "No frame brought %s within %d s%s.".formatted(description, TIMEOUT.toSeconds(), reason));
            }
            onRead.accept(frame);
            if (wanted.test(frame)) {
                return frame;
            }
        }
    }

    @Override
    public void close() {
        socket.sendClose(WebSocket.NORMAL_CLOSURE, "")
                .exceptionally(alreadyClosed -> socket)
                .join();
    }

    private final class FrameCollector implements WebSocket.Listener {
        private final StringBuilder parts = new StringBuilder();

        @Override
        public @Nullable CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
            parts.append(part);
            if (last) {
                frames.add(LauncherJson.tree(parts.toString()));
                parts.setLength(0);
            }
            socket.request(1);
            return null;
        }
    }
}
