package io.parley.views;

import io.parley.api.json.Json;
import java.util.List;

/** What a stream's client is told when the server ends it. */
public record CloseNotice(int closeCode, String reason, boolean reconnect) {
    /** Said by a streaming replica, or by the gateway in front of it. */
    public static final CloseNotice SHUTTING_DOWN =
            new CloseNotice(4102, "This server is shutting down. Reconnect.", true);

    private record Frame(Meta meta, List<String> data, CloseNotice control) {}

    private record Meta(String type) {}

    /** The last frame of a stream over HTTP, which has no close code to send. */
    public String asFrame() {
        return Json.text(new Frame(new Meta("close"), List.of(), this));
    }
}
