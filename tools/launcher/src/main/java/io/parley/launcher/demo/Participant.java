package io.parley.launcher.demo;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.launcher.LauncherJson;
import io.parley.launcher.http.Http;
import io.parley.launcher.http.HttpReply;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.net.http.HttpRequest;

/** A user of the public API who prints all that they send and receive. Calls return the reply's data. */
record Participant(String name, String token, String gatewayUrl, PrintStream out) {
    private static final String STREAM_PATH = "/stream/user";

    JsonNode get(String path) throws InterruptedException {
        return call("GET " + path, Http.get(gatewayUrl + path));
    }

    JsonNode post(String path) throws InterruptedException {
        return call("POST " + path, Http.post(gatewayUrl + path));
    }

    JsonNode post(String path, Object body) throws IOException, InterruptedException {
        return call("POST " + path + " " + LauncherJson.write(body), Http.postJson(gatewayUrl + path, body));
    }

    DemoStream openStream() throws InterruptedException {
        say("->", "WebSocket " + STREAM_PATH);
        URI uri = URI.create(gatewayUrl.replaceFirst("^http", "ws") + STREAM_PATH);
        return new DemoStream(uri, "Bearer " + token, frame -> say("<~", "live " + Summary.ofFrame(frame)));
    }

    private JsonNode call(String description, HttpRequest.Builder request) throws InterruptedException {
        say("->", description);
        HttpReply reply = Http.send(request.header("Authorization", "Bearer " + token));
        JsonNode data = reply.orThrow().path("data");
        say("<-", reply.status() + " " + Summary.ofData(data));
        return data;
    }

    private void say(String arrow, String text) {
        out.printf("  %-5s %s %s%n", name, arrow, text);
    }
}
