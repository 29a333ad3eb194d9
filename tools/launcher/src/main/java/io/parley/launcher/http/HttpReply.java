package io.parley.launcher.http;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.launcher.LauncherException;
import io.parley.launcher.LauncherJson;

/** The answer to a call, which is named by its method and URL. */
public record HttpReply(String call, int status, String body) {
    /** The body of a success. Anything else is thrown, in the server's own words. */
    public JsonNode orThrow() {
        JsonNode json = LauncherJson.tree(body);
        if (status / 100 != 2) {
            String reason = json.at("/meta/error_message").asText(body);
            throw new LauncherException("%s answered %d: %s".formatted(call, status, reason));
        }
        return json;
    }
}
