package io.parley.gateway.route;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.api.json.Json;
import io.parley.api.request.BodySchema;
import io.parley.clients.ServiceName;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

/** The OpenAPI document, merged from the files in {@code openapi/}. It is both the reference and the routing table. */
@Singleton
public final class ApiDocument {
    private static final List<String> PARTS = List.of(
            "api",
            "channels",
            "members",
            "groups",
            "workspaces",
            "messages",
            "posts",
            "timelines",
            "follows",
            "files",
            "read-state",
            "streams",
            "app-streams",
            "automation",
            "users",
            "export",
            "tokens",
            "site");
    private static final List<HttpMethod> METHODS =
            List.of(HttpMethod.GET, HttpMethod.POST, HttpMethod.PUT, HttpMethod.PATCH, HttpMethod.DELETE);
    private static final String OWN_SERVICE = "gateway";

    /** Deeper than any request. A reply's schema may refer to itself. */
    private static final int MAX_DEPTH = 6;

    private final ObjectNode root = Json.MAPPER.createObjectNode();

    public ApiDocument() {
        PARTS.forEach(part -> merge(root, read("openapi/" + part + ".yaml")));
    }

    public byte[] json() {
        return Json.bytes(root);
    }

    public List<Operation> operations() {
        List<Operation> operations = new ArrayList<>();
        for (Map.Entry<String, JsonNode> path : root.required("paths").properties()) {
            for (HttpMethod method : METHODS) {
                path.getValue()
                        .optional(method.name().toLowerCase(Locale.ROOT))
                        .ifPresent(described -> operations.add(operation(method, path.getKey(), described)));
            }
        }
        return operations;
    }

    private Operation operation(HttpMethod method, String template, JsonNode described) {
        Optional<ServiceName> service = Optional.of(described.required("x-service"))
                .filter(name -> !name.asText().equals(OWN_SERVICE))
                .map(ApiDocument::serviceNamed);
        Optional<Operation.Relay> relay = described
                .optional("x-relay")
                .map(to -> new Operation.Relay(
                        serviceNamed(to.required("to")),
                        to.required("if-body-has").asText()));
        Optional<BodySchema> body = described
                .optional("requestBody")
                .flatMap(request -> resolve(request).required("content").optional("application/json"))
                .map(json -> shapeOf(json.required("schema"), MAX_DEPTH));
        Set<Operation.Trait> traits = Arrays.stream(Operation.Trait.values())
                .filter(trait -> described.path(trait.extension()).asBoolean())
                .collect(toSet());
        ReplySchema reply = body.isPresent() ? replyOf(described) : ReplySchema.NONE;
        return new Operation(method, template, service, relay, body, reply, traits);
    }

    private static ServiceName serviceNamed(JsonNode name) {
        return ServiceName.valueOf(name.asText().toUpperCase(Locale.ROOT));
    }

    private ReplySchema replyOf(JsonNode described) {
        JsonNode envelope = resolve(resolve(described.at("/responses/200")).at("/content/application~1json/schema"));
        JsonNode data = resolve(envelope.at("/properties/data"));
        return new ReplySchema(
                shapeOf(data, MAX_DEPTH).element(),
                data.path("x-fixed").valueStream().map(JsonNode::asText).collect(toSet()));
    }

    private BodySchema shapeOf(JsonNode schemaOrReference, int depth) {
        JsonNode schema = resolve(schemaOrReference);
        if (schema.has("oneOf")) {
            return shapeOf(schema.get("oneOf").get(0), depth);
        }
        return switch (depth == 0 ? "" : schema.path("type").asText()) {
            case "array" -> new BodySchema.ListOf(shapeOf(schema.required("items"), depth - 1));
            case "object" ->
                new BodySchema.Fields(schema.path("properties")
                        .propertyStream()
                        .collect(toMap(Map.Entry::getKey, field -> shapeOf(field.getValue(), depth - 1))));
            default -> new BodySchema.Scalar();
        };
    }

    private JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? root.requiredAt(node.get("$ref").asText().substring("#".length())) : node;
    }

    private static JsonNode read(String resource) {
        LoaderOptions options = new LoaderOptions();
        options.setAllowDuplicateKeys(false);
        Object content = new Yaml(new SafeConstructor(options)).load(new String(ClasspathFiles.read(resource), UTF_8));
        return Json.MAPPER.valueToTree(content);
    }

    private static void merge(ObjectNode whole, JsonNode part) {
        part.forEachEntry((name, value) -> {
            if (whole.get(name) instanceof ObjectNode existing) {
                merge(existing, value);
            } else if (whole.putIfAbsent(name, value) != null) {
                throw new IllegalStateException("Two parts of the OpenAPI document define " + name);
            }
        });
    }
}
