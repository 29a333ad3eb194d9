package io.parley.gateway.body;

import io.parley.gateway.url.Field;
import io.vertx.core.buffer.Buffer;
import java.util.List;

/**
 * A body for a compatible API. XML and multipart forms stay as they came, and all else becomes JSON.
 *
 * @param form the fields of a URL-encoded form, as an OAuth 1.0a signature covers them
 */
public record SentBody(Buffer bytes, String contentType, List<Field> form) {
    public static final SentBody NONE = ofJson(Buffer.buffer(0));

    public static SentBody ofJson(Buffer json) {
        return new SentBody(json, "application/json", List.of());
    }

    @Override
    public String toString() {
        return "SentBody[" + bytes.length() + " bytes]";
    }
}
