package io.parley.acceptance.limits;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.testing.RawHttp;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** One operation of the served OpenAPI document, with its references resolved. */
public record SweptOperation(
        String method,
        String template,
        JsonNode described,
        List<Parameter> parameters,
        JsonNode example,
        Map<String, JsonNode> fields) {
    public record Parameter(String in, String name, boolean required, JsonNode schema) {}

    public static List<SweptOperation> allIn(JsonNode document) {
        return document.get("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .filter(method -> method.getValue().has("operationId"))
                        .map(method -> read(document, path.getKey(), method.getKey())))
                .toList();
    }

    String id() {
        return described.get("operationId").textValue();
    }

    public boolean has(String extension) {
        return described.path(extension).asBoolean();
    }

    /** Sign-ins count against their address, whose allowance other tests need. */
    RawHttp connect() throws IOException {
        return template.startsWith("/oauth/") ? RawHttp.fromAnAddressOfItsOwn() : new RawHttp();
    }

    private static SweptOperation read(JsonNode document, String template, String method) {
        JsonNode path = document.get("paths").get(template);
        JsonNode described = path.get(method);
        List<Parameter> parameters = Stream.concat(
                        path.path("parameters").valueStream(),
                        described.path("parameters").valueStream())
                .map(parameter -> resolve(document, parameter))
                .map(parameter -> new Parameter(
                        parameter.get("in").textValue(),
                        parameter.get("name").textValue(),
                        parameter.path("required").asBoolean(),
                        resolve(document, parameter.path("schema"))))
                .toList();
        Map<String, JsonNode> fields = new LinkedHashMap<>();
        JsonNode body = resolve(document, described.path("requestBody")).at("/content/application~1json");
        body.optional("schema").ifPresent(schema -> collectFields(document, "", schema, fields));
        return new SweptOperation(
                method.toUpperCase(Locale.ROOT), template, described, parameters, body.path("example"), fields);
    }

    /** By JSON Pointer, from the body itself down, with the first item standing for a list. */
    private static void collectFields(
            JsonNode document, String pointer, JsonNode reference, Map<String, JsonNode> fields) {
        JsonNode schema = resolve(document, reference);
        fields.putIfAbsent(pointer, schema);
        schema.path("oneOf").forEach(choice -> collectFields(document, pointer, choice, fields));
        schema.path("allOf").forEach(part -> collectFields(document, pointer, part, fields));
        schema.path("properties")
                .forEachEntry((name, field) -> collectFields(document, pointer + "/" + name, field, fields));
        schema.optional("items").ifPresent(item -> collectFields(document, pointer + "/0", item, fields));
    }

    private static JsonNode resolve(JsonNode document, JsonNode node) {
        return node.has("$ref")
                ? resolve(document, document.at(node.get("$ref").textValue().substring(1)))
                : node;
    }
}
