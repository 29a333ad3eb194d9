package io.parley.acceptance.faults.clients;

import static io.parley.testing.JsonNodes.parse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.parley.acceptance.faults.history.Op.Answered;
import io.parley.acceptance.faults.history.Recorder;
import io.parley.acceptance.faults.history.Span;
import io.parley.testing.Eventually;
import io.parley.testing.TestTarget;
import io.parley.testing.User;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.function.Supplier;

/** One user's calls to the gateway. Unlike a test's usual client, it expects failures, and records every attempt. */
record RecordingClient(User user, Recorder history) {
    private static final Duration HANG = Duration.ofSeconds(25);
    private static final Duration RETRY_PAUSE = Duration.ofMillis(300);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    record Answer(int status, JsonNode body, Span span) {
        boolean isOk() {
            return status == 200;
        }

        boolean isDenied() {
            return status == 403;
        }

        JsonNode data() {
            return body.path("data");
        }
    }

    Answer get(String path) {
        return attempt("GET", path, null, null);
    }

    Answer insist(String method, String path, JsonNode body, String key) {
        return insist(() -> attempt(method, path, body, key));
    }

    /** A file that holds its own idempotency key, as JSON. */
    Answer upload(String key) {
        String part = "--b\r\nContent-Disposition: form-data; name=%s\r\n\r\n%s\r\n";
        String form = part.formatted("type", "a.b") + part.formatted("content", '"' + key + '"') + "--b--\r\n";
        return insist(() -> attempt("POST", "/files", "multipart/form-data; boundary=b", form, key));
    }

    /** Repeats a request until it is done or denied. A 202 is not done. The span covers all the attempts. */
    private static Answer insist(Supplier<Answer> attempt) {
        long start = System.nanoTime();
        while (true) {
            Answer answer = attempt.get();
            if (answer.isOk() || answer.isDenied()) {
                return new Answer(answer.status(), answer.body(), Span.since(start));
            }
            Eventually.pause(RETRY_PAUSE);
        }
    }

    private Answer attempt(String method, String path, JsonNode body, String key) {
        return attempt(method, path, "application/json", body == null ? "" : body.toString(), key);
    }

    private Answer attempt(String method, String path, String type, String body, String key) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(TestTarget.current().url() + path))
                .timeout(HANG)
                .header("Authorization", "Bearer " + user.token())
                .header("Content-Type", type)
                .method(method, BodyPublishers.ofString(body));
        if (key != null) {
            request.header("Idempotency-Key", key);
        }
        String route = method + " " + path;
        long start = System.nanoTime();
        try {
            HttpResponse<String> reply = HTTP.send(request.build(), BodyHandlers.ofString());
            if (isFromProxy(reply)) {
                throw new IOException("The proxy reached no gateway");
            }
            Span span = Span.since(start);
            int status = isHidden(reply) ? 403 : reply.statusCode();
            history.add(new Answered(
                    route, status, reply.headers().firstValue("Retry-After").isPresent(), span));
            return new Answer(status, parse(reply.body()), span);
        } catch (IOException broken) {
            int status = broken instanceof HttpTimeoutException ? Answered.HUNG : Answered.BROKEN_CONNECTION;
            history.add(new Answered(route, status, false, Span.since(start)));
            return new Answer(status, MissingNode.getInstance(), Span.since(start));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** A channel is denied to one outside its workspace by a 404. So is the retry of a group's deletion. */
    private static boolean isHidden(HttpResponse<String> reply) {
        return reply.statusCode() == 404 && reply.body().matches(".*no such (channel|group).*");
    }

    /** The gateway has no TLS, so with TLS there is a proxy, which answers in its own words while the gateway is away. */
    private static boolean isFromProxy(HttpResponse<?> reply) {
        return reply.sslSession().isPresent()
                && reply.statusCode() >= 502
                && !reply.headers().firstValue("Content-Type").orElse("").contains("json");
    }
}
