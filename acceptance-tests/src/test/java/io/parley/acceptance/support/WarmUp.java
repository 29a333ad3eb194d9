package io.parley.acceptance.support;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/**
 * A replica loads classes on its event loop at its first request of a kind. With every other process doing the same on two cores,
 * that can take so long that its callers take it for frozen, and answer 503. So each does it alone, before any test.
 */
final class WarmUp {
    private static final String CALLS =
            """
            /channels {"type": "com.example.warm", "writers": {"user_ids": ["@warm_b"]}, "auto_subscribe": true}
            /channels/pm/messages?update_marker=1 {"text": "Hello", "destinations": ["@warm_b"]}
            /markers [{"name": "global", "id": 1}]
            /posts {"text": "Hello"}
            /v1/markers [{"name": "personal", "id": 1}]
            /api/statuses/update.xml {"status": "Hello"}
            /queues/warm {}
            /users/me/mailbox
            /files {"type": "com.example.warm"}
            /filters {"name": "warm", "match_policy": "include_any", "clauses": [%s]}
            """.formatted("{\"object_type\": \"post\", \"field\": \"/a\", \"operator\": \"equals\", \"value\": 1}");

    private final HttpClient http = HttpClient.newHttpClient();
    private final String gateway;
    private final String token;

    private WarmUp(Launcher launcher, String gateway) {
        this.gateway = gateway;
        this.token =
                launcher.run("token", "warm_a", "warm_b").lines().findFirst().orElseThrow();
    }

    /** The gateway goes round the replicas. */
    static void run(Launcher launcher, String gateway, int replicas) {
        WarmUp warmUp = new WarmUp(launcher, gateway);
        CALLS.lines()
                .flatMap(write -> nCopies(replicas, write.split(" ", 2)).stream())
                .forEach(write -> Eventually.holds(() -> warmUp.send(write)));
    }

    /** A path and a body, or for a read just the path. */
    private void send(String[] call) {
        HttpRequest.Builder builder =
                HttpRequest.newBuilder(URI.create(gateway + call[0])).header("Authorization", "Bearer " + token);
        HttpRequest request =
                (call.length == 1 ? builder : builder.POST(HttpRequest.BodyPublishers.ofString(call[1]))).build();
        HttpResponse<String> reply =
                http.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
    }
}
