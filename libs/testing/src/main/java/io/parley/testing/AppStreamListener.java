package io.parley.testing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A connection to an app stream's endpoint, made with no token. */
public final class AppStreamListener implements AutoCloseable {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    private final Stream<String> body;

    public AppStreamListener(String url) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url));
        TestTarget.current().anonymousToken().ifPresent(token -> request.header("Authorization", "Bearer " + token));
        HttpResponse<Stream<String>> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofLines())
                .orTimeout(Eventually.TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                .join();
        assertThat(response.statusCode()).isEqualTo(200);
        body = response.body();
        new Thread(this::readLines).start();
    }

    /** The next line, which is empty for a keep-alive. */
    public String nextLine() {
        return lineBy(Instant.now().plus(Eventually.TIMEOUT));
    }

    public JsonNode next() {
        Instant deadline = Instant.now().plus(Eventually.TIMEOUT);
        return JsonNodes.parse(Stream.generate(() -> lineBy(deadline))
                .filter(line -> !line.isEmpty())
                .findFirst()
                .orElseThrow());
    }

    /** Passes over other frames. Every app sees the public activity of every test. */
    public JsonNode nextIn(TestChannel... channels) {
        List<String> ids = Arrays.stream(channels).map(TestChannel::id).toList();
        return Stream.generate(this::next)
                .filter(frame -> frame.has("control")
                        || ids.contains(frame.at("/meta/channel_id").asText()))
                .findFirst()
                .orElseThrow();
    }

    public String nextTextIn(TestChannel... channels) {
        return nextIn(channels).at("/data/text").asText();
    }

    public int closeCode() {
        return nextIn().at("/control/close_code").asInt();
    }

    @Override
    public void close() {
        body.close();
    }

    private void readLines() {
        try {
            body.forEach(lines::add);
        } catch (UncheckedIOException closed) {
            // A test that still expects a line fails when none comes.
        }
    }

    private String lineBy(Instant deadline) {
        try {
            String line = lines.poll(Duration.between(Instant.now(), deadline).toMillis(), TimeUnit.MILLISECONDS);
            assertThat(line).as("the next line of the stream").isNotNull();
            return requireNonNull(line);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
