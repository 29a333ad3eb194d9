package io.parley.acceptance.gateway;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.parley.testing.TestReply;
import java.util.List;
import java.util.Locale;

/** The served OpenAPI document, read strictly: a reply may have no field that its schema does not name. */
final class Contract {
    record Operation(String method, String template, JsonNode described) {
        String id() {
            return described.get("operationId").textValue();
        }

        String service() {
            return described.get("x-service").textValue();
        }
    }

    private final SchemaRegistry schemas = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private final JsonNode document;

    Contract(JsonNode document) {
        this.document = document;
        document.findParents("properties").forEach(Contract::close);
    }

    List<Operation> operations() {
        return document.get("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .filter(entry -> !entry.getKey().equals("parameters"))
                        .map(entry -> new Operation(
                                entry.getKey().toUpperCase(Locale.ROOT), path.getKey(), entry.getValue())))
                .toList();
    }

    Operation operation(String id) {
        return operations().stream()
                .filter(operation -> operation.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** What is wrong with a reply, as the response of that name: a status or {@code default}. */
    List<String> violations(Operation operation, String response, TestReply reply) {
        JsonNode described = operation.described().get("responses").get(response);
        if (described == null) {
            return List.of("The status is not documented");
        }
        if (described.has("$ref")) {
            described = document.at(described.get("$ref").textValue().substring("#".length()));
        }
        if (!(described.at("/content/application~1json/schema") instanceof ObjectNode schema)) {
            return reply.text().isEmpty() ? List.of() : List.of("The body is not documented");
        }
        JsonNode standalone = schema.deepCopy().set("components", document.get("components"));
        return schemas.getSchema(standalone).validate(reply.json()).stream()
                .map(Object::toString)
                .toList();
    }

    private static void close(JsonNode schema) {
        ((ObjectNode) schema).put("additionalProperties", false);
        schema.get("properties").findParents("properties").forEach(Contract::close);
    }
}
