package io.parley.acceptance.lifecycle;

import static io.parley.testing.JsonNodes.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.Eventually;
import io.parley.testing.JsonNodes;
import io.parley.testing.TestApp;
import io.parley.testing.User;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An app stream of one user's messages, read a frame at a time. */
record AppFeed(String endpoint) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static AppFeed of(User user) {
        TestApp app = TestApp.create();
        user.grant(app, "messages");
        JsonNode stream = app.post("/streams", json("{'object_types': ['message'], 'type': 'long_poll'}"))
                .data();
        return new AppFeed(stream.path("endpoint").textValue());
    }

    String cursorOf(String text) {
        return first("", frame -> frame.at("/data/text").asText().equals(text))
                .at("/meta/cursor")
                .textValue();
    }

    JsonNode firstFrame(String query) {
        return first(query, any -> true);
    }

    private JsonNode first(String query, Predicate<JsonNode> wanted) {
        HttpRequest request =
                HttpRequest.newBuilder(URI.create(endpoint + query)).build();
        try (Stream<String> lines = HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofLines())
                .join()
                .body()) {
            return CompletableFuture.supplyAsync(() -> lines.filter(line -> !line.isEmpty())
                            .map(JsonNodes::parse)
                            .filter(wanted)
                            .findFirst())
                    .orTimeout(Eventually.TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                    .join()
                    .orElseThrow();
        }
    }
}
