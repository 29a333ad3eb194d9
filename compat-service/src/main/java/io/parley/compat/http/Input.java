package io.parley.compat.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Streams;
import io.parley.api.json.Json;
import io.parley.api.json.RequestJson;
import io.parley.api.request.Query;
import io.parley.errors.ApiException;
import io.parley.mime.HeaderValue;
import io.parley.mime.Multipart;
import io.parley.runtime.Limits;
import io.parley.text.Unicode;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request's parameters, from its query and from its body alike. The gateway has made JSON of a URL-encoded form. */
public final class Input {
    private static final int MAX_FIELD_BYTES = 64 << 10;
    private static final int MAX_PARTS = 64;

    public record File(String name, String mimeType, Buffer bytes) {}

    private final MultiMap query;
    private final HeaderValue type;
    private final Buffer bytes;
    private final ListMultimap<String, File> files = ArrayListMultimap.create();
    private final JsonNode body;
    private final Query merged;

    private Input(MultiMap query, HeaderValue type, Buffer bytes, Limits limits) {
        this.query = query;
        this.type = type;
        this.bytes = bytes;
        this.body = readBody(limits.jsonDepth());
        Stream<Map.Entry<String, String>> fields = body.propertyStream()
                .filter(field ->
                        field.getValue().isValueNode() && !field.getValue().isNull())
                .map(field -> Map.entry(field.getKey(), field.getValue().asText()));
        this.merged = new Query(Stream.concat(query.entries().stream(), fields).toList(), limits.listItems());
    }

    public static Input of(MultiMap query, @Nullable String contentType, Buffer bytes, Limits limits) {
        return new Input(query, HeaderValue.parse(contentType), bytes, limits);
    }

    public Query parameters() {
        return merged;
    }

    public Optional<String> text(String name) {
        return merged.text(name);
    }

    public String required(String name) {
        return ApiException.required(name, text(name).orElse(null));
    }

    /** Whether the body has a list, an object or a file of this name, which is no parameter. */
    public boolean hasOtherThanText(String name) {
        return body.path(name).isContainerNode() || files.containsKey(name);
    }

    /** A password, whose spaces count. */
    public String secret(String name) {
        return ApiException.required(
                name, body.path(name).isTextual() ? body.path(name).textValue() : query.get(name));
    }

    /** Every value of a parameter that the query repeats. */
    public List<String> all(String name) {
        return query.getAll(name).stream().filter(value -> !value.isEmpty()).toList();
    }

    public List<File> files(String name) {
        return files.get(name);
    }

    public File requiredFile(String name) {
        return Streams.findLast(files(name).stream())
                .orElseThrow(() -> ApiException.invalid(name, "must be a file in a multipart form"));
    }

    /** An empty object if there is no body. */
    public JsonNode json() {
        return body;
    }

    public <T> T as(Class<T> shape) {
        return RequestJson.bind(body, shape);
    }

    /** For a body that is no JSON and no form. */
    public byte[] bytes() {
        return bytes.getBytes();
    }

    public Optional<Charset> charset() {
        return type.charset();
    }

    private JsonNode readBody(int maxDepth) {
        if (type.main().equals(Multipart.TYPE) && bytes.length() > 0) {
            ObjectNode fields = Json.MAPPER.createObjectNode();
            Multipart.read(new ByteArrayInputStream(bytes.getBytes()), type, part -> readPart(part, fields));
            return fields;
        }
        return type.isJson() && bytes.length() > 0
                ? RequestJson.parse(bytes.getBytes(), maxDepth)
                : Json.MAPPER.createObjectNode();
    }

    private void readPart(Multipart.Part part, ObjectNode fields) throws IOException {
        if (fields.size() + files.size() == MAX_PARTS) {
            throw ApiException.overLimit("body", MAX_PARTS, "parts");
        }
        if (part.filename().isPresent()) {
            files.put(
                    part.name(),
                    new File(
                            part.filename().get(),
                            part.type().main(),
                            Buffer.buffer(part.content().readAllBytes())));
        } else {
            fields.put(part.name(), Unicode.requireStorable(part.name(), part.text(MAX_FIELD_BYTES)));
        }
    }
}
