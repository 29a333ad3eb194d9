package io.parley.launcher.http;

import io.parley.launcher.LauncherException;
import io.parley.launcher.LauncherJson;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.Objects;

/** HTTP calls to the processes of a local stack. */
public final class Http {
    private static final Duration TIMEOUT = Duration.ofMinutes(2);
    private static final Duration PROBE_TIMEOUT = Duration.ofSeconds(10);
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private Http() {}

    public static HttpRequest.Builder get(String url) {
        return HttpRequest.newBuilder(URI.create(url)).timeout(TIMEOUT);
    }

    public static HttpRequest.Builder post(String url) {
        return get(url).POST(BodyPublishers.noBody());
    }

    public static HttpRequest.Builder postJson(String url, Object body) throws IOException {
        return get(url).header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(LauncherJson.write(body)));
    }

    public static HttpRequest.Builder postForm(String url, String encodedForm) {
        return get(url).header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(encodedForm));
    }

    public static WebSocket.Builder webSocket() {
        return CLIENT.newWebSocketBuilder().connectTimeout(TIMEOUT);
    }

    public static HttpReply send(HttpRequest.Builder builder) throws InterruptedException {
        HttpRequest request = builder.build();
        String call = request.method() + " " + request.uri();
        try {
            var response = CLIENT.send(request, BodyHandlers.ofString());
            return new HttpReply(call, response.statusCode(), response.body());
        } catch (IOException e) {
            throw new LauncherException(
                    call + " got no answer: " + Objects.requireNonNullElse(e.getMessage(), "nothing listens there"), e);
        }
    }

    public static boolean answersOk(String url) throws InterruptedException {
        try {
            HttpRequest probe = get(url).timeout(PROBE_TIMEOUT).build();
            return CLIENT.send(probe, BodyHandlers.discarding()).statusCode() == 200;
        } catch (IOException notListening) {
            return false;
        }
    }
}
