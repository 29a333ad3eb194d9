package io.parley.acceptance.limits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.parley.testing.Client;
import io.parley.testing.RawHttp;
import io.parley.testing.TestReply;
import io.parley.testing.TestUpload;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A call of an endpoint, which a probe then spoils in one place. */
public final class SweptRequest {
    private final SweptOperation endpoint;
    private final Map<String, Map<String, String>> parameters =
            Map.of("path", new LinkedHashMap<>(), "query", new LinkedHashMap<>(), "header", new LinkedHashMap<>());

    /** Holds the body under one key, so that the body itself can be replaced as any field is. */
    private final ObjectNode holder = JsonNodeFactory.instance.objectNode();

    public SweptRequest(SweptOperation endpoint) {
        this.endpoint = endpoint;
    }

    /** The value goes out as it is, so in a URL it must be encoded already. */
    public SweptRequest with(String in, String name, String value) {
        parameters.get(in).put(name, value);
        return this;
    }

    public SweptRequest withBody(JsonNode body) {
        holder.set("body", body.deepCopy());
        return this;
    }

    /** Makes the objects and lists that lead to the field, if the body lacks them. */
    public SweptRequest withField(String pointer, String json) {
        JsonPointer field = JsonPointer.compile("/body" + pointer);
        RawValue value = new RawValue(json);
        if (field.last().mayMatchElement()) {
            holder.withArray(field.head(), JsonNode.OverwriteMode.ALL, true)
                    .removeAll()
                    .addRawValue(value);
        } else {
            holder.withObject(field.head(), JsonNode.OverwriteMode.ALL, true)
                    .putRawValue(field.last().getMatchingProperty(), value);
        }
        return this;
    }

    boolean mayMakeImmutable() {
        return holder.findValue("immutable") != null;
    }

    public TestReply sendOn(RawHttp http, Client caller, String method) throws IOException {
        writeTo(http, caller, method);
        return http.readReply();
    }

    void writeTo(RawHttp http, Client caller, String method) throws IOException {
        boolean takesBytes = endpoint.has("x-upload") && endpoint.fields().isEmpty();
        byte[] body = takesBytes
                ? TestUpload.png(8, 6)
                : holder.path("body").toString().getBytes(UTF_8);
        Stream<String> headers = Stream.concat(
                Stream.of(RawHttp.bearer(caller), "Content-Type: application/json", "Content-Length: " + body.length)
                        .skip(caller.token() == null ? 1 : 0),
                parameters.get("header").entrySet().stream().map(header -> header.getKey() + ": " + header.getValue()));
        http.sendHead(method + " " + url(), headers.toArray(String[]::new));
        http.send(body);
    }

    @Override
    public String toString() {
        return endpoint.method() + " " + url() + " " + holder.path("body");
    }

    private String url() {
        String path = endpoint.template();
        for (Map.Entry<String, String> parameter : parameters.get("path").entrySet()) {
            path = path.replace("{" + parameter.getKey() + "}", parameter.getValue());
        }
        return parameters.get("query").entrySet().stream()
                .map(parameter -> parameter.getKey() + "=" + parameter.getValue())
                .collect(joining("&", path + "?", ""));
    }
}
