package io.parley.annotations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.errors.ApiException;
import java.util.Map;

/** Checks the value of one annotation. */
final class ValueValidator {
    /** Far below the depth at which JSON libraries give up, so that a reply that embeds the value stays readable. */
    private static final int MAX_DEPTH = 32;

    private ValueValidator() {}

    /** Returns the value to keep, which shares nothing with the one that was sent. */
    static JsonNode check(String path, String type, JsonNode sent) {
        if (!(sent instanceof ObjectNode object)) {
            throw ApiException.invalid(path + ".value", "must be an object");
        }
        checkTree(path + ".value", object, 1);
        checkEmbeds(path + ".value", type, object);
        if (CoreTypes.isReserved(type)) {
            CoreSchemas.check(path, type, object);
        }
        ObjectNode kept = object.deepCopy();
        if (type.equals(CoreTypes.BROADCAST_METADATA)) {
            kept.remove("tags"); // Read-only, so that a broadcast cannot promote itself in search.
        }
        return kept;
    }

    private static void checkEmbeds(String path, String type, JsonNode value) {
        long allowed = type.equals(CoreTypes.OEMBED) && CoreSchemas.embedsAFile(value) ? 1 : 0;
        if (FileReferences.below(value)
                        .filter(file -> file.path("format").asText().equals("oembed"))
                        .count()
                > allowed) {
            throw ApiException.invalid(path, "may use the format oembed only as the file of a " + CoreTypes.OEMBED);
        }
    }

    private static void checkTree(String path, JsonNode node, int depth) {
        if (node.isContainerNode() && depth > MAX_DEPTH) {
            throw ApiException.overLimit(path, MAX_DEPTH, "levels of nesting");
        }
        if (node.isFloatingPointNumber() && !Double.isFinite(node.doubleValue())) {
            throw ApiException.invalid(path, "must not hold a number too large for a 64-bit float");
        }
        for (Map.Entry<String, JsonNode> member : node.properties()) {
            if (Replacements.isReplacement(member.getKey())) {
                Replacements.check(path + "." + member.getKey(), member.getKey(), member.getValue());
            }
        }
        for (JsonNode child : node) {
            checkTree(path, child, depth + 1);
        }
    }
}
