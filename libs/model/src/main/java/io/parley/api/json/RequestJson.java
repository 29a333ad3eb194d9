package io.parley.api.json;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.text.Unicode;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;

/** Reads what a client sent. Whatever is wrong with it becomes a 400 that names the field. */
public final class RequestJson {
    /** Whatever the settings say: the checks here recurse, and a JSON library reads only so deep. */
    public static final int DEEPEST = 256;

    /** A number may be written back longer than it came, so both are far below what a JSON library will read. */
    private static final int MAX_NUMBER_LENGTH = 100;

    private static final int MAX_NUMBER_SCALE = 9_999;

    private RequestJson() {}

    public static JsonNode parse(byte[] body) {
        return parse(body, DEEPEST);
    }

    public static JsonNode parse(byte[] body, int maxDepth) {
        JsonNode tree = readTree(body, Math.min(maxDepth, DEEPEST));
        if (!tree.isContainerNode()) {
            throw ErrorCode.MALFORMED_BODY.exception("The body must be a JSON object.");
        }
        checkStorable("", tree);
        return tree;
    }

    public static <T> T bind(JsonNode tree, Class<T> type) {
        return type.cast(bind(tree, (Type) type));
    }

    public static Object bind(JsonNode tree, Type type) {
        try {
            return Json.MAPPER.treeToValue(tree, Json.MAPPER.constructType(type));
        } catch (JsonMappingException e) {
            throw ApiException.invalid(fieldOf(e), complaintOf(e));
        } catch (JsonProcessingException e) {
            throw ApiException.invalid("body", "holds a number that is out of range");
        }
    }

    private static JsonNode readTree(byte[] body, int maxDepth) {
        // A factory remembers thousands of the keys that it has read, however long, so none outlives its body.
        JsonFactory factory = JsonFactory.builder()
                .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(maxDepth)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(body)) {
            JsonNode tree = Json.MAPPER.readTree(parser);
            return requireNonNullElse(tree, MissingNode.getInstance());
        } catch (StreamConstraintsException e) {
            throw ErrorCode.LIMIT_EXCEEDED.exception(
                    "The body nests deeper than " + maxDepth + " levels, or holds an overlong number or key.");
        } catch (JsonProcessingException e) {
            JsonLocation at = requireNonNullElse(e.getLocation(), JsonLocation.NA);
            throw ErrorCode.MALFORMED_BODY.exception(
                    "The body is not valid JSON at line " + at.getLineNr() + ", column " + at.getColumnNr() + ".");
        } catch (IOException | NumberFormatException e) {
            throw ErrorCode.MALFORMED_BODY.exception("The body is not valid JSON.");
        }
    }

    private static void checkStorable(String path, JsonNode node) {
        if (node.isTextual()) {
            Unicode.requireStorable(path, node.textValue());
        }
        if (node.isNumber()) {
            checkNumber(path, node);
        }
        if (node.isArray()) {
            node.forEach(item -> checkStorable(path.isEmpty() ? "body" : path, item));
        }
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            String name = Unicode.requireStorable(path.isEmpty() ? "body" : path, field.getKey());
            checkStorable(path.isEmpty() ? shortened(name) : path + "." + shortened(name), field.getValue());
        }
    }

    private static void checkNumber(String path, JsonNode number) {
        if (number.asText().length() > MAX_NUMBER_LENGTH) {
            throw ApiException.overLimit(path, MAX_NUMBER_LENGTH, "characters in a number");
        }
        if (Math.abs((long) number.decimalValue().scale()) > MAX_NUMBER_SCALE) {
            throw ApiException.invalid(path, "holds a number that is out of range");
        }
    }

    /** Keeps a path, which is copied for every field below it, short. */
    private static String shortened(String name) {
        return Unicode.length(name) > 40 ? Unicode.prefix(name, 40) + "…" : name;
    }

    private static String fieldOf(JsonMappingException failure) {
        String path = failure.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(joining());
        return path.startsWith(".") ? path.substring(1) : "body" + path;
    }

    private static String complaintOf(JsonMappingException failure) {
        if (failure instanceof InvalidNullException) {
            return "must not hold null or an empty value";
        }
        if (failure instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            return "must be " + describe(mismatch.getTargetType());
        }
        return "is out of range or of the wrong type";
    }

    private static String describe(Class<?> type) {
        if (type.isEnum()) {
            return "one of " + Arrays.toString(type.getEnumConstants()).toLowerCase(Locale.ROOT);
        }
        if (type.isArray() || Collection.class.isAssignableFrom(type)) {
            return "a list";
        }
        return switch (type.getSimpleName()) {
            case "String" -> "a string";
            case "Long", "long" -> "an id";
            case "Integer", "int" -> "an integer";
            case "Boolean", "boolean" -> "true, false, 1 or 0";
            case "UserRef" -> "a user id or an @name";
            default -> "an object";
        };
    }
}
